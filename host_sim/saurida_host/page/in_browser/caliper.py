"""A length from a measuring board or a caliper, as the keys that would save it."""

from saurida.methods.units import in_cm
from saurida.storage.sample import UNITS


def keys_for(number: str, unit: str, own_unit: str, entry_line: str) -> "str | None":
    """`entry_line` is the display's, and has whatever of the number reached the keypad.

    None unless the tally is on show: a reading must never answer a question.
    """
    if not (entry_line.startswith(own_unit + " ") and "_" in entry_line):
        return None
    erase = "C" * (entry_line.index("_") - len(own_unit + " "))
    try:
        known = (unit or own_unit) in UNITS
        length = float(number) * in_cm(unit or own_unit) / in_cm(own_unit) if known else 0
    except ValueError:
        length = 0
    # The tally refuses a length of 0, as it should one that is negative or in inches.
    typed = ("%.3f" % max(length, 0)).rstrip("0").rstrip(".")
    return erase + typed.replace(".", "*") + "#"

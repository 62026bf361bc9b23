"""A status in plain words."""

from ..remedies import Remedies, pointing

LIMIT = 0.3
TARGET = 0.4
LIKELY = 0.8  # a chance that is worth telling, though it falls short of a firm verdict's 0.95
HANDFUL = 50  # fish
CANNOT_TELL = "Cannot tell"
NO_ADVICE = "So few fish are no ground for any change in the fishing."


def headline(too_heavy: "bool | None", chance: float, handful: bool) -> str:
    """`chance` is that of an SPR under the limit."""
    if too_heavy is not None:
        return "Probably %sfished too hard" % ("" if too_heavy else "not ")
    if 1 - LIKELY <= chance <= LIKELY or handful:
        return CANNOT_TELL
    return "Seems %sfished too hard" % ("" if chance > LIKELY else "not ")


def sentence(
    lead: str, spr: float, low: float, high: float, chance: float, measured: "float | None"
) -> str:
    """The headline, followed by the figures that it rests on."""
    if lead == CANNOT_TELL and measured and measured < HANDFUL:
        lead += " from only %.0f fish" % measured
    elif lead == CANNOT_TELL:
        lead += " if it is fished too hard (%.0f%% chance)" % (100 * chance)
    elif low <= LIMIT <= high:
        lead += " (%.0f%% chance), but cannot tell for sure" % (100 * max(chance, 1 - chance))
    keeps = "under 1%" if spr < 0.005 else "about %.0f%%" % (100 * spr)
    figures = lead, keeps, 100 * low, max(100 * high, 1), 100 * LIMIT
    return "%s: the stock keeps %s of its spawning (%.0f-%.0f%%); %.0f%% is the limit." % figures


def settling(sources: list[str], remedies: Remedies) -> str:
    """What to know better, given the sources of error that stand in a verdict's way."""
    if not sources:
        return "The stock is too near the limit for any one sample to settle it."
    needs = {
        "linf": ("a surer Linf", remedies.linf_error),
        "m": ("a surer M", remedies.m_error or remedies.m),
        "guessed m": ("a value of M", remedies.m),
        "maturity": ("the length at maturity", remedies.maturity),
        "sample": ("more fish, from more hauls", ""),
    }
    names = [needs[source][0] for source in sources]
    listed = " and ".join([", ".join(names[:-1]), names[-1]]) if names[1:] else names[0]
    return pointing("To settle it, get " + listed, *[needs[source][1] for source in sources]) + "."


def advice(
    spr: float, effort: "float | None", first_capture: "float | None", today: float, sure: bool
) -> str:
    """What would bring SPR to the target. `today` is the length at first capture."""
    lead = "To" if sure else "On the best estimate, to"
    goal = "%.0f%%" % (100 * TARGET)
    if spr >= TARGET or effort is None:
        text = "%s cut is needed" % ("No" if sure else "On the best estimate, no")
        if effort is None or effort < 1.05:
            return "%s: spawning is at or above the target of %s." % (text, goal)
        return "%s: spawning would fall to the target of %s at %.1f times today's effort." % (
            text, goal, effort,
        )  # fmt: skip
    text = "%s bring spawning to %s, cut effort by %.0f%%" % (
        lead,
        goal,
        max(100 - 100 * effort, 1),
    )
    if first_capture is not None:
        lengths = _length(today), _length(first_capture)
        text += ", or raise the length at first capture from %s to %s" % lengths
    return text + "."


def _length(length: float) -> str:
    return ("%.3g" if length < 100 else "%.0f") % length

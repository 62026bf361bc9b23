"""Showing a worksheet's figures, and carrying them on."""

from saurida.messages import Message
from saurida.methods.values import FROM_SAMPLE
from saurida.worksheets.inputs import LINF, F

from ..kit.digits import digits, figure, short, trimmed
from ..kit.pages import read
from ..kit.text import WIDTH, spread
from ..stock.values import keep

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from saurida.worksheets.record import Figure, Input, Worksheet

    from ..kit.frame import Screen
    from ..session import Session


def show(session: "Session", figures: "list[Figure]", title: str) -> "Screen[bool]":
    """True if they are to be used. The title is shown only where a page has room for it."""
    lines = [title] if len(figures) < 3 else []
    for each in figures:
        value, label = each.value, each.label
        if isinstance(value, list):
            lines += [spread("P at " + short(length), figure(p)) for length, _, _, p in value]
        elif isinstance(value, str):
            lines.append(value)
        elif value is not None:
            room = WIDTH - 1 - len(label)
            lines.append(spread(label, short(value) if each.place else digits(value, room)))
    return (yield from read(session, "\n".join(lines), "use"))


def carry(session: "Session", sheet: "Worksheet", figures: "list[Figure]") -> None:
    for each in figures:
        if each.carry and isinstance(each.value, (int, float)):
            session.carried[each.carry.name] = trimmed(digits(each.value))
    if sheet.from_largest:
        session.carried["rough linf"] = session.carried[LINF.name]


def adopt(session: "Session", fields: "Sequence[Input]") -> "Screen[bool]":
    """Offer to keep these carried figures as the stock's own."""
    labels, values = [], {}
    for field in fields:
        typed = session.carried[field.name]
        if float(typed) > 0:
            label, key = ("terminal F", "terminal_f") if field is F else (field.label, field.name)
            labels.append(label + " " + typed)
            values[key] = typed
            # A rough estimate brings its source along, even if the user has rounded it.
            rough = float(session.carried.get("rough linf", 0))
            if field is LINF and abs(rough / float(typed) - 1) < 0.03:
                values["linf_source"] = FROM_SAMPLE
    if not values or not (session.sample or session.demo):
        return False
    question = "Keep %s for this stock?" % ", ".join(labels)
    if "linf_source" in values:
        question += "\nWarning: %s." % Message("stock.linf_from_sample")
    kept = yield from read(session, question, "keep")
    if kept:
        keep(session, values)
    return kept

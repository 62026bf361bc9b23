"""Bring lengths to one unit."""

from saurida.methods.units import in_cm

from ...messages import Message, Refusal
from ..cells import Counts, Span
from ..counting.tally import moved

_CONVERTED = {"cm", "mm"}


def stated(counts: Counts) -> set[str]:
    return {span.unit for span in counts if span.unit}


def common(units: set[str], asked: str | None) -> str | None:
    known = units & _CONVERTED
    return asked or ("cm" if len(known) > 1 else next(iter(known), None))


def check(counts: Counts, unit: str | None, column: str, warnings: list[Message]) -> None:
    """Warn of what will be converted, and refuse what cannot be. `column` gives each row's unit."""

    def placed(cause: Message) -> Message:
        return Message("reading.in_column", column=repr(column), cause=cause) if column else cause

    own = stated(counts)
    strange = own - _CONVERTED
    if strange and len(own) > 1:
        raise Refusal(placed(Message("reading.several_units", units=", ".join(sorted(own)))))
    if strange and unit:
        raise Refusal(placed(Message("reading.not_convertible", unit=min(own), wanted=unit)))
    if len(own) > 1 and any(count and not span.unit for span, count in counts.items()):
        raise Refusal(placed(Message("reading.some_without_unit")))
    for other in own - {unit}:
        key = "reading.other_unit" if strange else "reading.converted"
        warnings.append(placed(Message(key, unit=other, wanted=unit)))


def in_unit(span: Span, unit: str | None) -> Span:
    """It comes back with no unit of its own."""
    lower, upper, plus, own, meaning = span
    if unit and own and own != unit and own in _CONVERTED:
        factor = in_cm(own) / in_cm(unit)
        lower, upper = round(lower * factor), upper and round(upper * factor)
    return Span(lower, upper, plus, None, meaning)


def converted(counts: Counts, unit: str | None) -> Counts:
    return moved(counts, {span: in_unit(span, unit) for span in counts})

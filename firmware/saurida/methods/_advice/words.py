"""Which words the advice gets."""

from saurida.messages import Message

from .._numbers import capped_chance

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .option import Option
    from .rule import Rule

_LABELS = {
    "no_change": "advice.option_no_change",
    "minimum_size": "advice.option_size",
    "if_discards_die": "advice.option_if_discards_die",
    "maturity": "advice.option_maturity",
}


def label(kind: str, rule: "Rule", unit: str) -> Message:
    if not rule.size:
        key = "advice.option_effort"
    else:
        key = "advice.option_size" if rule.effort == 1 else "advice.option_both"
    change = 100 * (rule.effort - 1)
    return Message(_LABELS.get(kind, key), size=_length(rule.size, unit), change=change)


def sentences(
    options: "dict[str, Option]", chosen: str, confidence: float, unit: str
) -> list[Message]:
    """`options` are by kind, and `chosen` is the kind recommended."""
    best = options[chosen]
    before, after = _chance(options["no_change"]), _chance(best)
    if chosen == "no_change":
        return [Message("advice.none_needed", before=before)]
    if chosen == "effort":
        found = [Message("advice.effort", cut=100 * (1 - best.effort), before=before, after=after)]
    else:
        size = _length(best.size or 0, unit)
        found = [Message("advice.size", size=size, before=before, after=after)]
    loss, later = 100 * best.first_loss, 100 * best.long_run_yield
    found.append(Message("advice.cost", loss=loss, later=later))
    if best.years_to_regain_catch:
        years = best.years_to_regain_catch
        found.append(
            Message("advice.catch_back" if years > 1 else "advice.catch_soon", years=years)
        )
    if best.years_to_recover:
        years = best.years_to_recover
        found.append(
            Message("advice.recovers" if years > 1 else "advice.recovers_soon", years=years)
        )
    if best.size and "if_discards_die" in options:
        chance = _chance(options["if_discards_die"])
        found.append(Message("advice.discards", ("discard_deaths",), chance=chance))
    if chosen != "minimum_size":
        found.append(_why_no_size(options.get("minimum_size"), confidence, unit))
    return found


def _why_no_size(enough: "Option | None", confidence: float, unit: str) -> Message:
    if not enough:
        return Message("advice.no_size_enough", wanted=100 * confidence)
    size, later = _length(enough.size or 0, unit), 100 * enough.long_run_yield
    return Message("advice.size_too_costly", size=size, wanted=100 * confidence, later=later)


def _chance(option: "Option") -> float:
    return 100 * capped_chance(option.p_above_limit)


def _length(length: float, unit: str) -> str:
    return (("%.3g %s" if length < 100 else "%.0f %s") % (length, unit)).rstrip()

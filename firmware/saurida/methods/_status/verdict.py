"""Which words a status gets."""

from saurida.messages import Message

# SPR. Mace and Sissenwine (1993) advise 30 % as a limit where little is known of a stock, and
# Clark (1993) 40 % as a target where recruitment varies.
LIMIT = 0.3
TARGET = 0.4
LIKELY = 0.8  # a chance that is worth telling, though it falls short of a firm verdict's 0.95
FEWEST_FISH = 50  # for any verdict or advice

# What to get, for each source of error, and the input that takes it.
_NEEDS = {
    "linf": ("verdict.need_linf", "linf_error"),
    "m": ("verdict.need_surer_m", "m_error"),
    "guessed m": ("verdict.need_m", "m"),
    "maturity": ("verdict.need_maturity", "l50"),
    "sample": ("verdict.need_fish", ""),
}


def headline(too_heavy: "bool | None", chance: float, few: bool) -> Message:
    """`chance` is that of an SPR under the limit."""
    if too_heavy is not None:
        return Message("verdict.too_hard" if too_heavy else "verdict.not_too_hard")
    if 1 - LIKELY <= chance <= LIKELY or few:
        return Message("verdict.cannot_tell")
    return Message("verdict.seems_too_hard" if chance > LIKELY else "verdict.seems_not_too_hard")


def lead(head: Message, chance: float, sure: bool, measured: "float | None") -> Message:
    """The headline, with its chance unless it is firm."""
    if measured and measured < FEWEST_FISH:
        return Message("verdict.from_few_fish", fish=measured)
    if head.key == "verdict.cannot_tell":
        return Message("verdict.even_chance", percent=100 * chance)
    key = "verdict.leans_too_hard" if chance > LIKELY else "verdict.leans_not_too_hard"
    return head if sure else Message(key, percent=100 * max(chance, 1 - chance))


def finding(spr: float, low: float, high: float) -> Message:
    key = "verdict.keeps_almost_none" if spr < 0.005 else "verdict.keeps"
    return Message(key, spr=100 * spr, low=100 * low, high=max(100 * high, 1), limit=100 * LIMIT)


def settling(sources: list[str]) -> Message:
    """What to know better, given the sources of error that stand in a verdict's way."""
    if not sources:
        return Message("verdict.near_the_limit")
    about = tuple([_NEEDS[source][1] for source in sources if _NEEDS[source][1]])
    needs = [str(Message(_NEEDS[source][0])) for source in sources]
    key = "verdict.settle_with_several" if needs[1:] else "verdict.settle_with_one"
    return Message(key, about, first=", ".join(needs[:-1]), last=needs[-1])


def advice(
    spr: float, effort: "float | None", capture: "float | None", today: float, sure: bool
) -> Message:
    """What would bring SPR to the target. `today` is the length at first capture."""
    if effort is None or (spr >= TARGET and effort < 1.05):
        key = "verdict.no_cut" if sure else "verdict.no_cut_unsure"
    elif spr >= TARGET:
        key = "verdict.room" if sure else "verdict.room_unsure"
    elif capture is None:
        key = "verdict.cut" if sure else "verdict.cut_unsure"
    else:
        key = "verdict.cut_or_size" if sure else "verdict.cut_or_size_unsure"
    return Message(
        key, target=100 * TARGET, effort=effort, cut=max(100 - 100 * (effort or 1), 1),
        today=_length(today), capture=_length(capture or 0),
    )  # fmt: skip


def _length(length: float) -> str:
    return ("%.3g" if length < 100 else "%.0f") % length

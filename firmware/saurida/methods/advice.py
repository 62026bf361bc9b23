"""What to do, across all that a status leaves uncertain: a minimum size, and the other options."""

from math import ceil

from saurida.messages import Message

from ._advice.option import Option, option, yields
from ._advice.rule import Rule
from ._advice.words import label, sentences
from ._numbers import MAX_EFFORT
from ._status.assumptions import EFFORT_STEP
from .errors import InputError
from .result import Result
from .slices import finish

__all__ = ["CONFIDENCE", "Advice", "Option", "advise", "advising", "spawning_at"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

    from .slices import Work
    from .status import Status
    from .stock import Stock

CONFIDENCE = 0.8
# Of today's, in the long run. A size that leaves less is past what the gear can catch, or past
# what the fish grow to, and is not recommended. Chosen on simulated gill nets.
LEAST_YIELD = 2 / 3
HALF = 0.5  # of the undersized fish: a death rate to show, where the user gives none
SIZES_TO_LINF = 25  # round sizes are at most L∞ over this apart


class Advice(Result):
    """`recommended` is one of `options`. `sentences` are the recommendation, then its cost."""

    minimum_size: "float | None"
    confidence: float
    recommended: Option
    options: list[Option]
    sentences: list[Message]


def advise(
    found: "Status",
    stock: "Stock",
    *,
    confidence: float = CONFIDENCE,
    discard_deaths: "float | None" = None,
    proposals: "Sequence[tuple[float, float]]" = (),
    unit: str = "",
) -> Advice:
    """From a status, and the stock that it was given.

    `discard_deaths` is the share of the undersized fish caught that die; none, unless said. Each
    proposal is a minimum size, or 0, and a multiple of today's effort. `unit` is for the words.
    """
    work = advising(
        found, stock, confidence=confidence, discard_deaths=discard_deaths, proposals=proposals,
        unit=unit,
    )  # fmt: skip
    return finish(work)


def advising(
    found: "Status",
    stock: "Stock",
    *,
    confidence: float = CONFIDENCE,
    discard_deaths: "float | None" = None,
    proposals: "Sequence[tuple[float, float]]" = (),
    unit: str = "",
) -> "Work[Advice]":
    """`advise`, in slices."""
    deaths = discard_deaths or 0
    _check(found, stock, confidence, deaths, proposals)
    needed = 1 - found.p_too_heavy < confidence
    size = (yield from _minimum_size(found, stock.linf, confidence, deaths)) if needed else None
    bearable = size and yields(Rule(size, 1, deaths), found)[1] >= LEAST_YIELD
    rules = [("no_change", Rule())]
    if size:
        rules.append(("minimum_size", Rule(size, 1, deaths)))
    if needed and discard_deaths is None:
        rules.append(("if_discards_die", Rule(size if size and bearable else found.l50, 1, HALF)))
    rules += [("maturity", Rule(found.l50, 1, deaths)), ("effort", Rule(0, 1 - EFFORT_STEP))]
    rules += [("proposed", Rule(length, effort, deaths)) for length, effort in proposals]
    intervals = [found._posterior.today()]
    intervals += yield from found._posterior.under([rule.fishing for _, rule in rules[1:]])
    options = []
    for (kind, rule), interval in zip(rules, intervals):
        yield
        options.append(option(kind, rule, interval, found, stock, label(kind, rule, unit)))
    by_kind = {each.kind: each for each in options}
    chosen = "minimum_size" if bearable else _first_step(by_kind) if needed else "no_change"
    return Advice(
        minimum_size=by_kind[chosen].size,
        confidence=confidence,
        recommended=by_kind[chosen],
        options=options,
        sentences=sentences(by_kind, chosen, confidence, unit),
    )


def _first_step(options: "dict[str, Option]") -> str:
    """Where no bearable size is enough. Maturity must add more chance than it costs in catch."""
    maturity, effort = options["maturity"], options["effort"]
    gain = maturity.p_above_limit - effort.p_above_limit
    cost = max(effort.long_run_yield - maturity.long_run_yield, 0)
    return "maturity" if gain > cost and maturity.long_run_yield >= LEAST_YIELD else "effort"


def spawning_at(found: "Status", effort: float, size: float = 0) -> tuple[float, float]:
    """The SPR that a multiple of today's effort leaves, and its chance of being above the limit."""
    (left,) = finish(found._posterior.under([Rule(size, effort).fishing]))
    return left.quantile(0.5), 1 - left.chance_under(found.limit)


def _check(
    found: "Status",
    stock: "Stock",
    confidence: float,
    deaths: float,
    proposals: "Sequence[tuple[float, float]]",
) -> None:
    if found._sample.few:
        raise InputError(Message("advice.few_fish", fish=found._sample.measured))
    if not 0.5 <= confidence <= 0.99:
        raise InputError(Message("advice.bad_confidence", ("confidence",), given=confidence))
    if not 0 <= deaths <= 1:
        raise InputError(Message("advice.bad_deaths", ("discard_deaths",), given=deaths))
    for size, effort in proposals:
        if not 0 <= size <= stock.linf:
            raise InputError(Message("advice.bad_size", size=size, linf=stock.linf))
        if not 0 <= effort <= MAX_EFFORT:
            raise InputError(Message("advice.bad_effort", effort=effort, most=MAX_EFFORT))


def _minimum_size(
    found: "Status", linf: float, confidence: float, deaths: float
) -> "Work[float | None]":
    """The least round size that is enough. None if no size under L∞ is."""
    steps = [digit * 10.0**power for power in range(-17, 9) for digit in (1, 5)]
    step = max([each for each in steps if each * SIZES_TO_LINF <= linf])
    low = int(min([gear.smallest for gear in found._sample.gears]) / step)
    high = too_large = ceil(min(linf, found.fitted_linf) / step)
    while high - low > 1:
        middle = (low + high) // 2
        (left,) = yield from found._posterior.under([Rule(middle * step, 1, deaths).fishing])
        enough = 1 - left.chance_under(found.limit) >= confidence
        low, high = (low, middle) if enough else (middle, high)
    return None if high == too_large else float("%.4g" % (high * step))

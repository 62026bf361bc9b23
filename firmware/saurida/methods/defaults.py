"""A sample's cohort table, with whatever the user left open chosen by one rule.

Given a terminal or a first F, it is the papers' procedure: M = K, the last class as the plus
group, and relative weights for the curve. Given none, the sample itself sets the plus group and
the terminal F. Every front end comes here.
"""

from saurida.messages import Message

from ._cohort.warnings import table_warnings
from .assess import Assessment
from .cohort import Table, solve_by_class
from .errors import InputError
from .mean_z import MeanZ, mean_z
from .prepare import TERMINAL_E, mortalities, tidy
from .remedies import UNNAMED, Remedies
from .slices import finish
from .stock import Stock, choose_m, fish_measured, size_warnings

__all__ = ["Solved", "solve", "solving"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .cohort import Trace
    from .slices import Work

_LEAST_F = 0.05  # times M: a terminal F of 0 would make the stock infinite
_USUALLY_OVER_LINF = 0.02  # fish differ in L∞, so this share of a catch may pass it unremarked


class Solved(Assessment):
    """A table, the `mean` Z of its fully fished classes, and their `mean_f` and `mean_e` = F/Z.

    `weights` are those to fit its F curve with. `assumed` says, a phrase each, what was chosen, and
    `assumptions` has the same as data. It is `unaided` unless it followed the papers' procedure.
    """

    mean: MeanZ
    mean_f: float
    mean_e: float
    weights: str
    assumed: list[str]
    assumptions: list[Message]
    unaided: bool = False


def solve(
    limits: list[float],
    catches: list[float],
    stock: Stock,
    measured: "float | None" = None,
    remedies: Remedies = UNNAMED,
    trace: "Trace" = None,
) -> Solved:
    """`limits` are the lower limits, with or without the last class's upper one.

    `measured` is the number of fish measured, if the catches are raised.
    """
    return finish(solving(limits, catches, stock, measured, remedies, trace))


def solving(
    limits: list[float],
    catches: list[float],
    stock: Stock,
    measured: "float | None" = None,
    remedies: Remedies = UNNAMED,
    trace: "Trace" = None,
) -> "Work[Solved]":
    """`solve`, a class at a time."""
    if stock.k is None:
        raise remedies.refusal(InputError, Message("cohort.needs_k", about=("k",)))
    lowers = limits[: len(catches)]
    if stock.gives_f():
        return remedies.wording(_as_in_the_papers(lowers, catches, stock, stock.k, trace))
    return remedies.wording(_unaided(lowers, catches, stock, stock.k, measured, trace))


def _as_in_the_papers(
    lowers: list[float], catches: list[float], stock: Stock, k: float, trace: "Trace"
) -> "Work[Solved]":
    sample = tidy(lowers, catches, stock.linf, stock.plus_group)
    m, assumed, warnings = k, [Message("cohort.assumed_m_is_k")], sample.messages
    if stock.gives_m():
        chosen = choose_m(stock, UNNAMED)
        m, assumed, warnings = chosen.m or 0.0, chosen.assumptions, warnings + chosen.messages
    yield
    if stock.first_f is None and stock.first_e is None:
        e = TERMINAL_E if stock.terminal_e is None else stock.terminal_e
        terminal_f = mortalities(k, m, stock.terminal_f, e)[1]
        table = Table(sample.lowers, sample.catches, stock.linf, k, m)
        yield from solve_by_class(table, terminal_f, trace)
    else:
        from .forward import forward_calculate

        table = forward_calculate(
            sample.lowers, sample.catches, stock.linf, k, m, stock.first_f, stock.first_e
        )
    solved = _summed_up(table, stock.mean_z_from, stock.weights or "relative", assumed)
    solved.warn(*(warnings + table_warnings(table)))
    return solved


def _unaided(
    lowers: list[float],
    catches: list[float],
    stock: Stock,
    k: float,
    measured: "float | None",
    trace: "Trace",
) -> "Work[Solved]":
    from ._cohort.falling_limb import Limb

    linf, plus_group = stock.linf, stock.plus_group
    whole = tidy(lowers, catches, linf)
    chosen = choose_m(stock, UNNAMED)
    m, assumed, warnings = chosen.m, chosen.assumptions, chosen.messages
    if not m:
        raise InputError(Message("cohort.no_m", about=("terminal_f",)))
    yield
    measured = fish_measured(catches, measured)
    limb = Limb(whole.lowers, whole.catches, linf, measured)
    yield
    if plus_group is None:
        plus_group = whole.lowers[limb.plus]
        assumed.append(Message("cohort.assumed_plus_group", length=plus_group))
    terminal_f = k * limb.z_over_k() - m
    if terminal_f < _LEAST_F * m:
        terminal_f = _LEAST_F * m
        warnings.append(Message("cohort.m_explains_the_fall", about=("m", "linf")))
    assumed.append(Message("cohort.assumed_terminal_f", f=terminal_f))
    yield
    sample = tidy(lowers, catches, linf, plus_group)
    table = Table(sample.lowers, sample.catches, linf, k, m)
    yield from solve_by_class(table, terminal_f, trace)
    start = stock.mean_z_from
    if start is None:
        start = min(whole.lowers[limb.start], table.lowers[-2])
        assumed.append(Message("cohort.assumed_mean_z_from", length=start))
    if stock.weights is None:
        assumed.append(Message("cohort.assumed_equal_weights"))
    solved = _summed_up(table, start, stock.weights or "equal", assumed)
    solved.unaided = True
    solved.warn(*(size_warnings(measured) + warnings + table_warnings(table, whole)))
    beyond = sum([catch for lower, catch in zip(lowers, catches) if lower >= linf]) / sum(catches)
    if beyond > _USUALLY_OVER_LINF:
        solved.warn(Message("cohort.over_linf", about=("linf",), percent=100 * beyond, linf=linf))
    return solved


def _summed_up(table: Table, start: "float | None", weights: str, assumed: list[Message]) -> Solved:
    mean = mean_z(table, start)
    f = max(mean.z - table.m, 0.0)
    e = f and f / mean.z
    return Solved(
        table=table, mean=mean, mean_f=f, mean_e=e, weights=weights,
        assumed=[str(each) for each in assumed], assumptions=assumed,
    )  # fmt: skip

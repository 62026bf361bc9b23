"""Thompson and Bell: the steady yield and biomass by length under another effort or mesh.

The same recruits enter the first class as today. Weights are a·L^b; the defaults give grams
from centimetres for a typical fish, and changes in per cent do not depend on `weight_a`.
"""

from math import exp

from saurida.messages import Message

from ._cohort.age import growth_time, time_alive
from ._numbers import MAX_EFFORT, check
from .cohort import Table
from .errors import InputError
from .mean_z import mean_z
from .midpoints import midpoints
from .result import Result
from .slices import finish

__all__ = [
    "MAX_EFFORT",
    "Prediction",
    "ReferencePoints",
    "basis",
    "pattern",
    "predict",
    "reference_points",
]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from .defaults import Solved
    from .fcurve import Curve
    from .slices import Work


class Prediction(Result):
    catches: list[float]
    yields: list[float]
    biomasses: list[float]
    total_yield: float
    biomass: float


class ReferencePoints(Result):
    effort_max: "float | None"
    effort_01: "float | None"
    f_max: "float | None"
    f_01: "float | None"


class _Unfolded(Table):
    source: Table


def basis(solved: "Solved") -> Table:
    """The table to predict from. The papers' procedure gives its own.

    A plus group that was chosen unaided holds much of an unfished stock's weight, and may hold
    the length at first capture that is to be tried. So it is spread over classes up to 90 % of
    L∞, each with the terminal F.
    """
    table = solved.table
    if not solved.unaided:
        return table
    linf, plus = table.linf, len(table.f) - 1
    width = table.lowers[-1] - table.lowers[-2]
    width *= int(linf / 40 / width) + 1
    more = max(int((0.9 * linf - table.lowers[-1]) / width), 0)
    lowers = table.lowers + [table.lowers[-1] + width * (i + 1) for i in range(more)]
    longer = _Unfolded(lowers, table.catches + [0] * more, linf, table.k, table.m)
    longer.source = table
    longer.f, longer.z = table.f + table.f[-1:] * more, table.z + table.z[-1:] * more
    longer.dt[:plus], longer.n[: plus + 1] = table.dt[:plus], table.n
    for i in range(plus, plus + more):
        longer.dt[i] = growth_time(lowers[i], lowers[i + 1], linf, table.k)
        survival = exp(-table.z[-1] * longer.dt[i])
        longer.n[i + 1] = longer.n[i] * survival
        longer.catches[i + 1] = longer.catches[i] * survival
        longer.catches[i] *= 1 - survival
    return longer


def pattern(
    table: "Table", curve: "Curve | None" = None, first_capture: "float | None" = None
) -> list[float]:
    """F by class at today's effort: the table's own, or the curve's.

    No fish under `first_capture` is caught. The table's F is cut off there. The curve is
    moved along until L0 lies there, as a change of mesh would move it. An unaided table's
    curve is cut off instead, as its L0 can lie far under any fish.
    """
    lowers = table.lowers
    if first_capture is not None:
        check("first capture", first_capture, 0)
        if first_capture >= lowers[-1]:
            raise InputError(Message("yields.capture_in_plus_group", length=first_capture))
    f = table.f[:]
    if curve:
        shift = not isinstance(table, _Unfolded)
        moved = first_capture - curve.l0 if shift and first_capture is not None else 0
        lengths = midpoints(table.lowers) + [_plus_length(table, table.z[-1])]
        f = [curve.at(length - moved) for length in lengths]
        if shift:
            return f
    for i in range(len(f) - 1):
        if first_capture is not None and lowers[i] < first_capture:
            start = min(first_capture, lowers[i + 1])
            f[i] *= growth_time(start, lowers[i + 1], table.linf, table.k) / table.dt[i]
    return f


def predict(
    table: "Table", f: list[float], effort: float = 1, weight_a: float = 0.01, weight_b: float = 3
) -> Prediction:
    """`catches`, `yields` and `biomasses` by class, and their sums `total_yield` and `biomass`."""
    catches, yields, biomasses = [], [], []
    for catch, weight, biomass in _by_class(table, f, effort, weight_a, weight_b):
        catches.append(catch)
        yields.append(weight)
        biomasses.append(biomass)
    return Prediction(
        catches=catches, yields=yields, biomasses=biomasses,
        total_yield=sum(yields), biomass=sum(biomasses),
    )  # fmt: skip


def _totals(table: "Table", f: list[float], effort: float, weight_b: float) -> tuple[float, float]:
    """The yield and the biomass, without the lists that 250 classes would fill a Pico with."""
    total_yield = total_biomass = 0.0
    for _, weight, biomass in _by_class(table, f, effort, 1, weight_b):
        total_yield += weight
        total_biomass += biomass
    return total_yield, total_biomass


def _by_class(
    table: "Table", f: list[float], effort: float, weight_a: float, weight_b: float
) -> "Iterator[tuple[float, float, float]]":
    """Each class's catch, yield and biomass."""
    check("M", table.m)
    check("effort", effort, 0)
    check("weight a", weight_a)
    if not 0 < weight_b <= 5 or table.linf > 1e6:
        raise InputError(Message("yields.weight_out_of_range", b=weight_b))
    lowers, n = table.lowers, table.n[0]
    for i in range(len(f)):
        z = effort * f[i] + table.m
        length = (lowers[i] + lowers[i + 1]) / 2 if i + 1 < len(lowers) else _plus_length(table, z)
        present = n * time_alive(z, table.dt[i])
        biomass = present * weight_a * length**weight_b
        yield present * effort * f[i], biomass * effort * f[i], biomass
        n *= exp(-z * table.dt[i])


def reference_points(
    table: "Table", f: list[float], weight_b: float = 3, start: "float | None" = None
) -> ReferencePoints:
    """`effort_max` and `effort_01`, as multiples of today's; None if beyond MAX_EFFORT.

    `f_max` and `f_01` are those times today's mean F over the classes of the mean Z, from `start`.
    """
    return finish(_searching(table, f, weight_b, start))


def _searching(
    table: "Table", f: list[float], weight_b: float, start: "float | None"
) -> "Work[ReferencePoints]":
    """`reference_points`, with a slice for each prediction."""
    unfished = _by_class(table, f, 0, 1, weight_b)
    first_slope = sum(rate * biomass for rate, (_, _, biomass) in zip(f, unfished))

    def steeper(effort: float, share: float) -> "Work[bool]":
        # Steps of 1 % keep the difference clear of a single float's rounding.
        less, _ = _totals(table, f, effort * 0.99, weight_b)
        yield
        more, _ = _totals(table, f, effort * 1.01, weight_b)
        yield
        return more - less > share * first_slope * 0.02 * effort

    def effort_at(share: float) -> "Work[float | None]":
        low, high = 0.0, 1 / 16
        while (yield from steeper(high, share)):
            if high >= MAX_EFFORT:
                return None
            low, high = high, 2 * high
        for _ in range(12):
            middle = (low + high) / 2
            low, high = (middle, high) if (yield from steeper(middle, share)) else (low, middle)
        return (low + high) / 2

    if not first_slope:
        raise InputError(Message("yields.nothing_caught"))
    today = mean_z(table.source if isinstance(table, _Unfolded) else table, start).z - table.m
    top = yield from effort_at(0)
    tenth = yield from effort_at(0.1)
    return ReferencePoints(
        effort_max=top, effort_01=tenth, f_max=top and top * today, f_01=tenth and tenth * today
    )


def _plus_length(table: "Table", z: float) -> float:
    """The mean length in the plus group, by Beverton and Holt."""
    return table.lowers[-1] + (table.linf - table.lowers[-1]) * table.k / (z + table.k)

"""The size at first capture: from the catch curve's rising limb (Pauly 1984), or from the mesh."""

from math import exp

from saurida.messages import Message

from ._cohort.age import growth_time
from ._numbers import MAX_EXPONENT, check
from ._regression.class_range import closed_midpoints
from .errors import InputError
from .result import Result

__all__ = ["MeshSelection", "Selection", "from_catch_curve", "from_mesh"]


class Selection(Result):
    lc: float
    l50: float
    z: float
    full: float
    capture: list[tuple[float, float, float, float]]


class MeshSelection(Result):
    lc: float


def from_catch_curve(
    limits: list[float],
    catches: list[float],
    linf: float,
    k: float,
    m: float,
    z: "float | None" = None,
    full: "float | None" = None,
) -> Selection:
    """`lc`, where the cumulated probabilities reach half their sum, and `l50`, where P is 0.5.

    `full` is the midpoint of the first class that is fully caught. It and Z default to the
    catch curve's. `capture` holds each class's midpoint, catch, number available, and P.
    """
    middles = closed_midpoints(limits, catches)
    if z is None or full is None:
        from .catch_curve import by_length

        curve = by_length(limits, catches, linf, k, full)
        z, full = curve.z if z is None else z, curve.start
    for name, value in ("Linf", linf), ("K", k), ("M", m), ("Z", z), ("full length", full):
        check(name, value)
    if m > z:
        raise InputError(Message("mortality.m_above_z", m=m, z=z))
    last = len([middle for middle in middles if middle < full * 0.999999])
    if last == len(middles) or not catches[last] or middles[last] >= linf:
        raise InputError(Message("mortality.no_full_class", midpoint=full))
    first = min([i for i in range(last + 1) if catches[i]])
    if first == last:
        raise InputError(Message("mortality.no_rising_limb", length=limits[last]))
    capture = [(middles[last], catches[last], catches[last], 1.0)]
    power = most = 0.0
    for i in range(last - 1, first - 1, -1):
        # Mortality climbs evenly, from M in the empty class under the first to Z in the full one.
        rate = m + (z - m) * (i - first + 1.5) / (last - first + 1)
        power += rate * growth_time(middles[i], middles[i + 1], linf, k)
        if power > MAX_EXPONENT / 2:
            raise InputError(Message("mortality.z_too_large"))
        available = catches[last] * exp(power)
        most = max(most, catches[i] / available)
        capture.insert(0, (middles[i], catches[i], available, min(1.0, catches[i] / available)))
    lengths = [max(0, 2 * limits[first] - middles[first])] + [row[0] for row in capture]
    chances = [0.0] + [row[3] for row in capture]
    summed = [sum(chances[: i + 1]) for i in range(len(chances))]
    result = Selection(
        lc=_reaches(lengths, summed, summed[-1] / 2), l50=_reaches(lengths, chances, 0.5),
        z=z, full=middles[last], capture=capture,
    )  # fmt: skip
    if most > 1.1:
        result.warn(Message("mortality.probability_cut"))
    return result


def _reaches(xs: list[float], ys: list[float], level: float) -> float:
    """Where the broken line through the points first rises to a level."""
    i = min([i for i in range(len(ys)) if ys[i] >= level])
    return xs[i] - (xs[i] - xs[i - 1]) * (ys[i] - level) / (ys[i] - ys[i - 1])


def from_mesh(mesh: float, selection_factor: float) -> MeshSelection:
    """Pauly 1980, equation 25: `lc` for a trawl, in the unit of its cod end's mesh."""
    check("mesh", mesh)
    check("selection factor", selection_factor)
    return MeshSelection(lc=selection_factor * mesh)

"""Pauly 1980, section 1 and equations 39 to 41: from a haul to the size of the stock."""

from saurida.messages import Message

from ._numbers import check
from .errors import InputError
from .result import Result
from .units import in_a_year

__all__ = [
    "BiomassFromYield",
    "RaisedHaul",
    "SweptArea",
    "biomass_from_yield",
    "raise_haul",
    "swept_area",
]


class RaisedHaul(Result):
    catch: float
    catch_rate: float


class SweptArea(Result):
    biomass: float
    density: float
    swept: float


class BiomassFromYield(Result):
    biomass: float


def raise_haul(
    sorted_catch: float, sorted_boxes: float, boxes: float, minutes: float, large_fish: float = 0
) -> RaisedHaul:
    """One species' `catch` and `catch_rate` per hour, in weight or in number.

    `boxes` counts all the boxes of small fish. `large_fish` were picked out first, all of them.
    """
    check("sorted catch", sorted_catch, 0)
    check("large fish", large_fish, 0)
    for name, value in ("sorted boxes", sorted_boxes), ("boxes", boxes), ("minutes", minutes):
        check(name, value)
    if sorted_boxes > boxes:
        raise InputError(Message("yields.too_many_sorted", sorted=sorted_boxes, boxes=boxes))
    catch = sorted_catch * boxes / sorted_boxes + large_fish
    return RaisedHaul(catch=catch, catch_rate=catch * 60 / minutes)


def swept_area(
    catch_rate: float,
    area: float,
    knots: float,
    headrope: float,
    spread: float = 0.5,
    retained: float = 0.5,
) -> SweptArea:
    """`biomass` in `area` km², in the weight unit of the catch per hour. `headrope` is in metres.

    `spread` is the path's width over the headrope, and `retained` the share in it that is caught.
    """
    check("catch rate", catch_rate, 0)
    for name, value in ("area", area), ("knots", knots), ("headrope", headrope):
        check(name, value)
    for name, value in ("spread", spread), ("share retained", retained):
        check(name, value)
        if value > 1:
            raise InputError(Message("inputs.above_one", name=name, value=value))
    swept = knots * 1.852 * headrope / 1000 * spread
    check("area swept", swept)
    density = catch_rate / swept / retained
    return SweptArea(biomass=density * area, density=density, swept=swept)


def biomass_from_yield(annual_yield: float, f: float, per: str = "year") -> BiomassFromYield:
    """B = Y/F, with F brought to the year of the yield."""
    check("yield", annual_yield, 0)
    check("F", f)
    return BiomassFromYield(biomass=annual_yield / (f * in_a_year(per)))

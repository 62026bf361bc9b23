"""Pauly 1980, equations 42, 43 and 46: first guesses at the `potential` yield in a year."""

from ._numbers import check
from .result import Result
from .units import in_a_year

__all__ = ["PotentialYield", "from_m", "from_weight", "from_z"]


class PotentialYield(Result):
    potential: float


def from_m(biomass: float, m: float, per: str = "year") -> PotentialYield:
    """Gulland's, for a stock that is not yet fished."""
    check("biomass", biomass)
    check("M", m)
    return PotentialYield(potential=0.5 * m * in_a_year(per) * biomass)


def from_z(biomass: float, z: float, per: str = "year") -> PotentialYield:
    """Gulland's, for one that is lightly and steadily fished."""
    check("Z", z)
    return from_m(biomass, z, per)


def from_weight(biomass: float, adult_weight: float) -> PotentialYield:
    """Pauly's, for an unfished stock, from the adults' mean weight in grams."""
    check("biomass", biomass)
    check("adult weight", adult_weight)
    return PotentialYield(potential=2.3 * adult_weight**-0.26 * biomass)

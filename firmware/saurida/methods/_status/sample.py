"""Which fish a status rests on, by gear, and how many independent fish they are worth."""

from saurida.messages import Message

from ..errors import InputError
from ..trips import GEARS, Pooled, Stratum, Trip, pool
from .bins import FRY, Bins, quantile
from .per_recruit import added

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

YEARS = 3  # the latest ones are used together
FEWEST_FISH = 50  # for any verdict, for a year to be the latest, or a gear to be fitted apart
MOST_GEARS = 4

# In public sets of landings a trip had 5 to 20 fish of a species, and was worth about one.
FISH_WORTH_ONE = 10
BETWEEN_TRIPS = 0.5  # the share of the variance in length that is usual between trips
USUAL_TRIPS = 3  # that usual share weighs as much as this many of the sample's own trips
UNKNOWN_FISH = 200  # taken to have been measured, if the counts are not whole and nobody says
# No year is quite steady, so none counts for more fish than this. Chosen on real stocks.
YEAR_WORTH = 50


class Sampling:
    """How the fish were got, as far as it is known.

    `trips` add up to the catches, and are read once. By a gear's name, `kinds` has its kind of
    `trips.GEARS`, and `shares` its landings by weight. The kind under "" is for all the others.
    """

    def __init__(
        self,
        trips: "Iterable[Trip] | Pooled | None" = None,
        kinds: "dict[str, str] | None" = None,
        shares: "dict[str, float] | None" = None,
    ) -> None:
        self.trips = trips
        self.kinds = kinds or {}
        self.shares = shares or {}


class Catch:
    """One gear's fish, in the sample's classes.

    `catches` is their sum over the years, and `lengths` the same with each year weighted by
    its worth. `effective` is the independent fish that they are worth, and `worth` the same with
    no year over YEAR_WORTH. `names` has more than one if small gears were joined to it.
    """

    def __init__(self, name: str, limits: list[float], classes: int) -> None:
        self.names = [name]
        self.kind = name if name in GEARS else ""
        self.limits = limits
        self.catches = [0.0] * classes
        self.lengths = [0.0] * classes
        self.measured = self.effective = self.worth = 0.0
        self.trips = 0
        self.share = 0.0  # of the landings, by weight
        self.curve: tuple[float, float, float | None] | None = None  # its selection, if known

    def add_year(self, stratum: Stratum, first: int, scale: float, independent: bool) -> None:
        """`scale` turns the stratum's counts into fish measured."""
        measured, total = scale * stratum.measured, sum(stratum.catches.values())
        effective = measured if independent else _effective(stratum, scale)
        worth = effective if independent else effective / (1 + effective / YEAR_WORTH)
        for i, catch in stratum.catches.items():
            if catch:
                earlier = self.catches[i - first]  # with none, a board need not make a new float
                self.catches[i - first] = earlier + catch if earlier else catch
                self.lengths[i - first] += worth * catch / total
        self.measured += measured
        self.trips += stratum.trips
        self.effective += effective
        self.worth += worth

    def join(self, other: "Catch") -> None:
        """Take in a gear that is too small to be fitted apart."""
        in_number = other.share / other.mean(3) / (self.share / self.mean(3))
        weight = in_number * sum(self.lengths) / sum(other.lengths)
        self.lengths = [a + weight * b for a, b in zip(self.lengths, other.lengths)]
        self.catches = added([self.catches, other.catches])
        self.names += other.names
        self.share += other.share
        self.measured += other.measured
        self.trips += other.trips

    def summarise(self, narrowest: float) -> None:
        """Keep only what the fit needs of `lengths`, as a board has little room."""
        self.bins = Bins(self.limits, self.lengths, narrowest)
        self.smallest, self.quartile = [quantile(self.limits, self.lengths, x) for x in (FRY, 0.25)]
        self.mean_length = self.mean()
        del self.lengths

    def may_be_a_net(self) -> bool:
        """Nothing says whether it holds large fish."""
        return not (self.kind or (self.curve and self.curve[2]))

    def name(self) -> str:
        return " + ".join([name or "?" for name in self.names])

    def mean(self, power: int = 1) -> float:
        """Of a power of length. A plus group is taken at its limit."""
        limits, total = self.limits, 0.0
        for i, fish in enumerate(self.lengths):
            total += fish * ((limits[i] + limits[min(i + 1, len(limits) - 1)]) / 2) ** power
        return total / sum(self.lengths)


class Sample:
    """`gears` has the largest share first. `years` are those used, and `earlier` those left out."""

    def __init__(
        self,
        limits: list[float],
        catches: list[float],
        measured: "float | None",
        trips: "Iterable[Trip] | Pooled | None",
        independent: bool,
    ) -> None:
        self.limits = limits
        self.counted = measured is not None
        if not isinstance(trips, Pooled):
            trips = pool(trips or ())
        if not trips.measured():
            counts = {i: catch for i, catch in enumerate(catches) if catch}
            trips = pool([Trip("", 0, "", counts, counts)])
        scale = (measured or UNKNOWN_FISH) / trips.measured()
        lowest = min([i for i, catch in trips.catches.items() if catch])
        first = lowest - [bool(catch) for catch in catches].index(True)
        self.years, self.earlier = _recent(trips, scale)
        by_name: dict[str, Catch] = {}
        for name, year in sorted(trips.strata):
            stratum = trips.strata[name, year]
            if year not in self.earlier and stratum.measured and any(stratum.catches.values()):
                key = "" if independent else name
                if key not in by_name:
                    by_name[key] = Catch(key, limits, len(catches))
                by_name[key].add_year(stratum, first, scale, independent)
        self.gears = [by_name[name] for name in sorted(by_name)]
        self.catches = added([gear.catches for gear in self.gears])
        self.measured = sum([gear.measured for gear in self.gears])
        self.effective = sum([gear.effective for gear in self.gears])
        self.trips = sum([gear.trips for gear in self.gears])
        self.shares_given = False
        self.few = self.counted and self.measured < FEWEST_FISH - 0.5

    def arrange(self, kinds: dict[str, str], shares: dict[str, float], narrowest: float) -> None:
        """Give the gears their kinds and shares, and join the smallest to their nearest.

        A kind under the name "" is for every gear whose own is unknown. `narrowest` is as
        `Bins` takes it.
        """
        names = [gear.names[0] for gear in self.gears]
        for kind in kinds.values():
            if kind not in GEARS:
                raise InputError(Message("status.unknown_kind", kind=kind))
        if shares and (sorted(shares) != names or not min(shares.values()) > 0):
            raise InputError(Message("status.bad_shares", ("shares",), gears=", ".join(names)))
        self.shares_given = bool(shares)
        for name, gear in zip(names, self.gears):
            gear.kind = kinds.get(name) or gear.kind or kinds.get("", "")
            gear.share = shares[name] if shares else sum(gear.catches) * gear.mean(3)
        total = sum([gear.share for gear in self.gears])
        ranked = sorted(self.gears, key=lambda gear: (gear.measured < FEWEST_FISH, -gear.share))
        self.gears = []
        for gear in ranked:
            gear.share /= total
            if self.gears and (gear.measured < FEWEST_FISH or len(self.gears) == MOST_GEARS):
                apart = [abs(other.mean() - gear.mean()) for other in self.gears]
                self.gears[apart.index(min(apart))].join(gear)
            else:
                self.gears.append(gear)
        for gear in self.gears:
            gear.summarise(narrowest)

    def with_known_curve(self) -> Catch:
        """The gear that a given selection curve is of: the only gill net, or else the main gear."""
        nets = [gear for gear in self.gears if gear.kind == "gillnet"]
        return nets[0] if len(nets) == 1 else self.gears[0]


def _recent(trips: Pooled, scale: float) -> tuple[list[int], list[int]]:
    """The years to use, and the earlier ones. Fish with no date are always used."""
    fish: dict[int, float] = {}
    for (_, year), stratum in trips.strata.items():
        if year:
            fish[year] = fish.get(year, 0) + scale * stratum.measured
    years = sorted(fish)
    # A few fish under a mistyped year must not set all the others aside.
    latest = max([0] + [year for year in years if fish[year] >= FEWEST_FISH])
    return [x for x in years if x > latest - YEARS], [x for x in years if x <= latest - YEARS]


def _effective(stratum: Stratum, scale: float) -> float:
    """The independent fish whose mean length would be as sure (Pennington and others 2002)."""
    fish, trips = scale * stratum.unnamed / FISH_WORTH_ONE, stratum.trips
    if not trips:
        return fish
    total = sum(stratum.catches.values())
    mean = sum([i * catch for i, catch in stratum.catches.items()]) / total
    variance = sum([(i - mean) ** 2 * catch for i, catch in stratum.catches.items()]) / total
    # Each of these is the variance of the mean length over that of a fish, times the catch squared.
    independent = stratum.within / scale
    usual = BETWEEN_TRIPS * stratum.squares + (1 - BETWEEN_TRIPS) * independent
    off = stratum.mean - stratum.lengths / stratum.raised
    seen = (stratum.scatter + stratum.squares * off * off) / max(variance, 1 / 12)
    # Pennington's is seen * n / (n - 1). A few trips say little of their own spread.
    blended = (trips * seen + USUAL_TRIPS * usual) / (trips - 1 + USUAL_TRIPS)
    return fish + stratum.raised**2 / max(blended, independent)

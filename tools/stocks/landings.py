"""Worlds as hard as real landings: fish come by trip, gears have domes, and inputs are wrong."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from .population import Array, Net, Stock, random_stock

FISH_A_TRIP = 12
TRIP_SD = 1.0  # of the logarithm of a trip's catch: the largest tenth hold two fish in five
CLASSES = 25  # from 0 to L∞


@dataclass(frozen=True)
class Fishery:
    """Errors are standard deviations of the logarithm of the values that the user is given."""

    trips: int = 60
    gear: str = "trawl"  # the one that is not a net
    net_share: tuple[float, float] = (0, 0)
    year_class_sd: float = 0
    effort_sd: float = 0  # of the logarithm of the former effort
    m_power: float = 0
    linf_error: float = 0.05
    m_error: float = 0.2


FISHERIES = {
    "60 trawl trips": Fishery(),
    "5 trawl trips": Fishery(trips=5),
    "gill net": Fishery(net_share=(1, 1)),
    "borrowed values": Fishery(linf_error=0.18, m_error=0.5),
    "net and line": Fishery(
        gear="hook",
        net_share=(0.3, 0.7),
        year_class_sd=0.6,
        effort_sd=0.5,
        m_power=-0.5,
        linf_error=0.1,
        m_error=0.3,
    ),
}


@dataclass(frozen=True)
class Landings:
    """A year's trips, each a gear and its counts by class; and the L∞ and M that the user has."""

    limits: list[float]
    trips: list[tuple[str, list[int]]]
    linf: float
    m: float


def land(fishery: Fishery, count: int, seed: int) -> Iterator[tuple[Stock, Landings]]:
    """Stocks of a fishery, each with its landings. The first ones do not depend on `count`."""
    for i in range(count):
        rng = np.random.default_rng([seed, i])
        stock = _stock(rng, fishery)
        catch = stock.catch(rng, 20_000, fishery.year_class_sd)
        netted = rng.random(len(catch)) < stock.by_net(catch)
        by_gear = {"gillnet": catch[netted], fishery.gear: catch[~netted]}
        schools = {gear: schooled(rng, fish) for gear, fish in by_gear.items()}
        limits = np.arange(0, 1.5 * stock.linf, float(f"{stock.linf / CLASSES:.2g}")).round(3)
        trips = []
        for _ in range(fishery.trips):
            gear = "gillnet" if rng.random() < netted.mean() else fishery.gear
            trips.append((gear, np.histogram(trip(rng, schools[gear]), limits)[0].tolist()))
        linf = stock.linf * rng.lognormal(0, fishery.linf_error)
        m = stock.m * rng.lognormal(0, fishery.m_error)
        yield stock, Landings(limits.tolist(), trips, linf, m)


def _stock(rng: np.random.Generator, fishery: Fishery) -> Stock:
    stock = random_stock(rng, (0.25, 4))
    top = stock.linf * rng.uniform(0.4, 0.65)
    net = Net(top, top * rng.uniform(0.1, 0.2), top * rng.uniform(0.2, 0.5))
    return replace(
        stock,
        net=net,
        net_share=rng.uniform(*fishery.net_share),
        m_power=fishery.m_power,
        former_effort=rng.lognormal(0, fishery.effort_sd),
    )


def schooled(rng: np.random.Generator, lengths: Array) -> Array:
    """In an order of length so blurred that neighbours share half of its variance."""
    by_size = np.sort(rng.normal(size=len(lengths)))
    return np.sort(lengths)[np.argsort(by_size + rng.normal(size=len(lengths)))]


def trip(rng: np.random.Generator, lengths: Array) -> Array:
    """The fish of one school, from lengths in the order that `schooled` gives."""
    fish = max(round(FISH_A_TRIP * rng.lognormal(-(TRIP_SD**2) / 2, TRIP_SD)), 1)
    schools = np.array_split(lengths, min(100, len(lengths)))
    return rng.choice(schools[rng.integers(len(schools))], fish)

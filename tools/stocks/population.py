"""A stock followed by age, in fish that each have their own L∞. The methods go by length."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq
from scipy.special import expit

Array = NDArray[np.float64]

DEVIATES = np.linspace(-3.5, 3.5, 29)  # of a fish's own L∞, in standard deviations
AGE_STEPS = 500


@dataclass(frozen=True)
class Net:
    """A gill net's selection: a normal curve with its own spread on each side of its top."""

    top: float
    left: float
    right: float

    def selection(self, lengths: Array) -> Array:
        spread = np.where(lengths < self.top, self.left, self.right)
        return np.exp(-(((lengths - self.top) / spread) ** 2) / 2)


@dataclass(frozen=True)
class Stock:
    """Lengths are in cm, and rates per year. `f` is the F of fully selected fish."""

    linf: float
    k: float
    m: float
    f: float
    sl50: float  # selection
    sl95: float
    l50: float  # maturity
    l95: float
    cv: float = 0.1  # of L∞ among fish
    dome: float = 0.0  # the share of the fish of length L∞ that escape the gear
    net: "Net | None" = None
    net_share: float = 0.0  # of `f`. The rest is that of the gear above
    m_power: float = 0.0  # M goes as length to this power, and is `m` at maturity
    former_effort: float = 1.0  # times today's, 3/M years ago. It has changed steadily since
    minimum_size: float = 0.0
    discard_deaths: float = 0.0  # the share of the undersized fish caught that die

    def selection(self, lengths: Array) -> Array:
        """The share of `f` that kills fish of these lengths."""
        legal = self._legal(lengths)
        return self._caught(lengths) * (legal + self.discard_deaths * (1 - legal))

    def _caught(self, lengths: Array) -> Array:
        past_full = np.maximum(lengths - self.sl95, 0) / (self.linf - self.sl95)
        caught = _logistic(lengths, self.sl50, self.sl95) * (1 - self.dome) ** (past_full**2)
        return (1 - self.net_share) * caught + self._netted(lengths)

    def _netted(self, lengths: Array) -> Array:
        return self.net_share * self.net.selection(lengths) if self.net else np.zeros_like(lengths)

    def _legal(self, lengths: Array) -> Array:
        return (lengths >= self.minimum_size).astype(float)

    def by_net(self, lengths: Array) -> Array:
        """The chance that a caught fish of each length came from the net."""
        return self._netted(lengths) / self._caught(lengths)

    @cached_property
    def yield_per_recruit(self) -> float:
        lengths = self._lengths()
        landed = self._numbers(1) * self._caught(lengths) * self._legal(lengths)
        return float(self.f * np.sum(landed * lengths**3))

    @cached_property
    def spr(self) -> float:
        """Spawning per recruit, as a share of that with no fishing."""
        lengths = self._lengths()
        eggs = _logistic(lengths, self.l50, self.l95) * lengths**3
        return float(np.sum(self._numbers(1) * eggs) / np.sum(self._numbers(0) * eggs))

    @cached_property
    def effort_01(self) -> float:
        """Times today's effort, where yield per recruit has a tenth of its first slope."""
        lengths, exposure = self._lengths(), self._exposure()
        unfished = self._numbers(0) * self.selection(lengths) * lengths**3

        def slope(effort: float) -> float:
            deaths = effort * self.f * exposure
            return float(np.sum(unfished * np.exp(-deaths) * (1 - deaths)) / np.sum(unfished))

        return float(brentq(lambda effort: slope(effort) - 0.1, 0, 50 * self.m / self.f, rtol=1e-4))

    def catch(self, rng: np.random.Generator, fish: int, year_class_sd: float = 0) -> Array:
        """The lengths of fish drawn from the catch of one year.

        `year_class_sd` is the standard deviation of the logarithm of each year's recruits.
        """
        ages, step = self._ages()
        strengths = rng.lognormal(0, year_class_sd, int(ages[-1]) + 2)
        # Over a year of sampling, fish of one age come from two year classes.
        recruits = np.interp(ages, np.arange(len(strengths)), strengths)
        chances = self._numbers_today() * self.selection(self._lengths()) * recruits
        drawn = rng.choice(chances.size, fish, p=(chances / chances.sum()).ravel())
        group, age = np.unravel_index(drawn, chances.shape)
        deviates = DEVIATES[group] + (DEVIATES[1] - DEVIATES[0]) * rng.uniform(-0.5, 0.5, fish)
        return self._length(deviates, ages[age] + step * rng.uniform(-0.5, 0.5, fish))

    def _ages(self) -> tuple[Array, float]:
        step = 10 / self.m / AGE_STEPS  # one unfished recruit in 22,000 outlives the last
        return (np.arange(AGE_STEPS) + 0.5) * step, step

    def _length(self, deviates: Array, ages: Array) -> Array:
        return np.asarray(self.linf * (1 + self.cv * deviates) * -np.expm1(-self.k * ages))

    def _lengths(self) -> Array:
        """A row for each L∞, and a column for each age."""
        return self._length(DEVIATES[:, None], self._ages()[0])

    def _exposure(self) -> Array:
        """The years of full fishing that a fish has lived through."""
        selected = self.selection(self._lengths())
        return (np.cumsum(selected, axis=1) - selected / 2) * self._ages()[1]

    def _numbers(self, effort: float) -> Array:
        """Per recruit, had this multiple of today's effort always held."""
        # The smallest fish are never caught, so their M is only kept finite.
        m = self.m * np.maximum(self._lengths() / self.l50, 0.3) ** self.m_power
        natural = (np.cumsum(m, axis=1) - m / 2) * self._ages()[1]
        return np.exp(-(DEVIATES[:, None] ** 2) / 2 - natural - effort * self.f * self._exposure())

    def _numbers_today(self) -> Array:
        """Per recruit, each age having lived through the efforts of its own past."""
        if self.former_effort == 1:
            return self._numbers(1)
        ages, step = self._ages()
        efforts = self.former_effort ** np.minimum(ages * self.m / 3, 1)  # by years ago
        efforts[0] /= 2
        selected = self.selection(self._lengths())
        exposure = np.array([np.convolve(row, efforts)[:AGE_STEPS] for row in selected]) * step
        return self._numbers(0) * np.exp(-self.f * exposure)


def random_stock(
    rng: np.random.Generator, f_over_m: tuple[float, float] = (0.25, 3), dome: float = 0
) -> Stock:
    """A tropical stock. F/M is even in its logarithm over the range given."""
    linf = rng.uniform(15, 100)
    k = 0.9 * (linf / 20) ** -0.9 * rng.lognormal(0, 0.2)
    m = k * rng.uniform(1, 2.5)
    sl50 = linf * rng.uniform(0.25, 0.55)
    l50 = linf * rng.uniform(0.5, 0.66)
    return Stock(
        linf=linf,
        k=k,
        m=m,
        f=m * log_uniform(rng, *f_over_m),
        sl50=sl50,
        sl95=sl50 * rng.uniform(1.1, 1.35),
        l50=l50,
        l95=1.15 * l50,
        cv=rng.uniform(0.05, 0.1),
        dome=dome,
    )


def log_uniform(rng: np.random.Generator, low: float, high: float) -> float:
    return float(np.exp(rng.uniform(np.log(low), np.log(high))))


def _logistic(lengths: Array, half: float, most: float) -> Array:
    return np.asarray(expit(np.log(19) * (lengths - half) / (most - half)))

"""Length samples laid out in time: what growth is read from."""

from saurida.messages import Message

from ._numbers import BIG, check, check_series
from .errors import InputError

__all__ = ["FINE", "GAP", "SAME_VISIT", "STRAYS", "Series", "decimal_year"]

SAME_VISIT = 0.055  # years: samples within 20 days may be joined
FINE = 45  # classes up to the largest fish: with more, neighbours may be joined
STRAYS, GAP = 0.01, 1.3  # so small a share, so many times as long as the rest, are slips


def decimal_year(year: int, month: int, day: int) -> float:
    """The year, and the days since 1 January over the days in it."""
    leap = year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
    lengths = 31, 28 + leap, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31
    if not (1 <= month <= 12 and 1 <= day <= lengths[month - 1]):
        raise InputError(Message("growth.not_a_date", year=year, month=month, day=day))
    return year + (sum(lengths[: month - 1]) + day - 1) / (365 + leap)


class Series:
    """`catches` has a row of counts for each of `times`, which are decimal years.

    `limits` is given with one more entry than a row; or as many, if the last class is a plus
    group, which is then closed at the width of the class before. `fish` is the number measured
    in each sample, if the counts are raised. Samples are put in order, and empty ones left out.
    """

    def __init__(
        self,
        limits: list[float],
        times: list[float],
        catches: list[list[float]],
        fish: "list[float] | None" = None,
    ) -> None:
        fish = fish or [sum(row) for row in catches]
        _check(limits, times, catches, fish)
        order = sorted([i for i in range(len(times)) if any(catches[i])], key=lambda i: times[i])
        if not order:
            raise InputError(Message("growth.no_fish"))
        self.plus = len(limits) == len(catches[0])
        self.limits = list(limits) + [2 * limits[-1] - limits[-2]] * self.plus
        self.times = [times[i] for i in order]
        self.catches = [catches[i] for i in order]
        self.fish = [fish[i] for i in order]
        self.empty = len(times) - len(order)

    def pooled(self) -> list[float]:
        """The fish measured in each class, over all the samples."""
        pooled = [0.0] * (len(self.limits) - 1)
        for row, fish in zip(self.catches, self.fish):
            unraising = fish / sum(row)
            for i, catch in enumerate(row):
                pooled[i] += catch * unraising
        return pooled

    def largest(self, share: float = 0.001) -> float:
        """The length that this share of the fish pass, and at least two: one may be a slip."""
        pooled = self.pooled()
        pooled = pooled[: self._end(pooled)]
        above = min(max(sum(pooled) * share, 2), sum(pooled) / 10)
        i = len(pooled) - 1
        while pooled[i] < above:
            above -= pooled[i]
            i -= 1
        return self.limits[i + 1] - (self.limits[i + 1] - self.limits[i]) * above / pooled[i]

    def _end(self, pooled: list[float]) -> int:
        """How many classes hold all but the strays: a few fish far above the rest."""
        total = above = sum(pooled)
        end = 0
        for i, fish in enumerate(pooled):
            if fish:
                if above < STRAYS * total and self.limits[i] > GAP * self.limits[end]:
                    return end
                above -= fish
                end = i + 1
        return len(pooled)

    def width(self) -> float:
        """The median width of a class."""
        widths = sorted([upper - lower for lower, upper in zip(self.limits, self.limits[1:])])
        return widths[len(widths) // 2]

    def coarse(self) -> "Series":
        """With close samples and fine classes joined, as too few fish in each would hide modes.

        Strays are left out.
        """
        end = self._end(self.pooled())
        if 3 <= end < len(self.limits) - 1:
            kept = [row[:end] for row in self.catches]
            fish = [n * sum(a) / sum(b) for n, a, b in zip(self.fish, kept, self.catches)]
            return Series(self.limits[: end + 1], self.times, kept, fish).coarse()
        classes = self.largest() / self.width()
        join = max(round(classes / 30), 2) if classes > FINE else 1
        starts = range(0, len(self.limits) - 1, join)
        limits = [self.limits[i] for i in starts]
        if not self.plus:
            missing = -(len(self.limits) - 1) % join  # classes that the last join lacks
            limits.append(self.limits[-1] + missing * self.width())
        visits: list[list[int]] = []
        for i, time in enumerate(self.times):
            if visits and time - self.times[visits[-1][0]] < SAME_VISIT:
                visits[-1].append(i)
            else:
                visits.append([i])
        if len(starts) < 3 or (join == 1 and len(visits) == len(self.times)):
            return self
        times, catches, fish = [], [], []
        for visit in visits:
            fish.append(sum([self.fish[i] for i in visit]))
            first = self.times[visit[0]]
            later = sum([(self.times[i] - first) * self.fish[i] for i in visit]) / fish[-1]
            times.append(first + later)
            rows = [self.catches[i] for i in visit]
            catches.append([sum([sum(row[j : j + join]) for row in rows]) for j in starts])
        return Series(limits, times, catches, fish)

    def seasons(self) -> int:
        """How many different times of the year were sampled."""
        seen: list[float] = []
        for time in self.times:
            if all([abs((time - other + 0.5) % 1 - 0.5) >= SAME_VISIT for other in seen]):
                seen.append(time)
        return len(seen)


def _check(
    limits: list[float], times: list[float], catches: list[list[float]], fish: list[float]
) -> None:
    if not len(times) == len(catches) == len(fish):
        raise InputError(Message("growth.date_for_each_sample"))
    if len(limits) < 4:
        raise InputError(Message("inputs.three_classes"))
    for time, row, measured in zip(times, catches, fish):
        check("date", time, -BIG)
        if len(limits) - len(row) not in (0, 1) or len(row) != len(catches[0]):
            raise InputError(Message("inputs.catch_for_each_class"))
        check_series(limits, list(row) + [0] * (len(limits) - len(row)), "catch")
        if any(row):
            check("fish measured", measured)

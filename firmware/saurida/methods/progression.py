"""Do the modes move up through the samples? A search finds a best curve even where they do not.

The test needs no curve. A sample's residuals from the pooled shares mark its modes. If fish grow,
a later sample's residuals lie a little higher than an earlier one's. Schooling and migration
make samples differ too, but as often downward as upward.
"""

from math import pi, sin, sqrt

from saurida.messages import Message

from ._elefan.residuals import Residuals
from ._numbers import dot
from .errors import InputError

__all__ = ["DIP", "ENOUGH_SEASONS", "FEWEST_FISH", "SURE", "NoProgressionError", "checking"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .series import Series
    from .slices import Work

FEWEST_FISH = 50
ENOUGH_SEASONS = 6  # times of the year, to tell which way the modes move
SURE = 3  # standard deviations: chance goes this far once in 700
DIP = 1.5  # standard deviations, between two modes of one sample


class NoProgressionError(InputError):
    """The samples are valid, but no growth can be read from them."""


def checking(series: "Series") -> "Work[list[str]]":
    """Refuse samples that show no growth. Returns warnings. Give it a `coarse` series."""
    return [str(message) for message in (yield from check_progression(series))]


def check_progression(series: "Series") -> "Work[list[Message]]":
    if sum(series.fish) < FEWEST_FISH:
        raise InputError(Message("growth.too_few_fish", fish=sum(series.fish), needed=FEWEST_FISH))
    seasons = series.seasons()
    if seasons == 1:
        if not _has_two_modes(series.pooled()):
            raise NoProgressionError(Message("growth.one_mode"))
        return [Message("growth.one_season")]
    yield
    residuals = Residuals(series)
    chi2_score = residuals.chi2_score
    rise = yield from _rise(series.times, residuals.rows)
    if seasons >= ENOUGH_SEASONS:
        # With few samples even a perfect rise is only √pairs standard deviations.
        needed = min(SURE, 0.5 * sqrt(seasons * (seasons - 1) / 2))
        if rise >= SURE or (rise >= needed and chi2_score >= SURE):
            return []
    elif chi2_score >= SURE:
        return [Message("growth.few_seasons", seasons=seasons)]
    raise NoProgressionError(
        Message("growth.samples_alike" if chi2_score < SURE else "growth.modes_not_rising")
    )


def _has_two_modes(counts: list[float]) -> bool:
    """Whether some class lies well under both a smaller and a larger one."""
    for i in range(1, len(counts) - 1):
        rim = min(max(counts[:i]), max(counts[i + 1 :]))
        if rim - counts[i] > DIP * sqrt(rim + counts[i]):
            return True
    return False


def _rise(times: list[float], residuals: list[list[float]]) -> "Work[float]":
    """How surely residuals move up with time, in standard deviations of shuffling the dates."""
    sizes = [sqrt(dot(row, row)) + 1e-6 for row in residuals]
    leads, shifts = [], []
    for i, earlier in enumerate(residuals):
        yield
        for j in range(i + 1, len(times)):
            turn = 2 * pi * (times[j] - times[i])
            if turn < 2 * pi:
                later = residuals[j]
                # How far the later sample leads in a yearly cycle, and in one of two broods.
                leads.append(sin(turn) + 0.7 * sin(2 * turn))
                up, down = dot(earlier, later[1:]), dot(earlier[1:], later)
                shifts.append((up - down) / (sizes[i] * sizes[j]))
    spread = dot(leads, leads) * dot(shifts, shifts)
    return dot(leads, shifts) * sqrt(len(leads) / spread) if spread > 1e-12 else 0.0

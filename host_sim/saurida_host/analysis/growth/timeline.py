"""The reader's sample as a series in time."""

from typing import NamedTuple

from saurida.methods.series import Series

from ...messages import Message, Refusal
from ...reading import NoDatesError, Sample

UNDATED = 2001.0  # the time of a single sample that has no date
FEWEST_GUESSED, MOST_GUESSED = 100, 1000  # fish in a sample that does not say how many


class Timeline(NamedTuple):
    series: Series
    unit: str | None
    dated: bool
    warnings: list[object]


def timeline(sample: Sample, measured: int | None = None, repeat: bool = False) -> Timeline:
    """With `repeat`, a single sample needs no date. `measured` is the fish of all the samples."""
    if len(sample.reading["labels"]["species"]) > 1:
        raise Refusal(Message("modes.several_species", about=("by species", "where")))
    try:
        dated = sample.dated()
    except NoDatesError:
        if not (repeat and _is_single(sample)):
            raise
        times, catches, counted = [UNDATED], [sample.catches], [sample.measured]
        warnings: list[object] = [Message("modes.undated")]
        is_dated = False
    else:
        times, catches, counted = dated.times, dated.catches, dated.measured
        warnings, is_dated = list(dated.warnings), True
    fish = [sum(own) or sum(raised) for own, raised in zip(counted, catches, strict=True)]
    if measured:
        fish = [measured * each / sum(fish) for each in fish]
    elif sample.fish_measured is None or _look_raised(counted):
        fish = [_guessed_fish(row) for row in catches]
        warnings.append(Message("modes.fish_guessed", about=("measured",), fish=sum(fish)))
    return Timeline(Series(sample.limits, times, catches, fish), sample.unit, is_dated, warnings)


def _is_single(sample: Sample) -> bool:
    read = sample.reading
    roles = "station", "trip", "gear", "label"
    names = {column["name"] for column in read["columns"] if column["role"] in roles}
    labelled = any(len(values) > 1 for name, values in read["values"].items() if name in names)
    in_columns = read["shape"] != "wide" and read["count_columns"].endswith("pooled")
    return not (labelled or in_columns or "tables" in read)


def _look_raised(rows: list[list[float]]) -> bool:
    """Among fish that were measured, the largest or smallest come in ones and twos."""
    counts = [count for row in rows for count in row if count]
    return min(counts) > 2 and sum(counts) > MOST_GUESSED * len(rows)


def _guessed_fish(row: list[float]) -> float:
    """The rarest length is taken for one fish."""
    fish = sum(row) / min(filter(None, row), default=1)
    return min(max(fish, FEWEST_GUESSED), MOST_GUESSED)

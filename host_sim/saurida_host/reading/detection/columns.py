"""A column, with what its first rows show: the evidence of its values."""

from collections import Counter
from collections.abc import Iterable, Sequence
from enum import Enum
from functools import cached_property
from itertools import pairwise
from math import sqrt

from .. import cells, dates, names
from ..sheet import Header, Sheet


class Role(Enum):
    LENGTH = "lengths"
    UPPER = "upper limits"
    COUNT = "counts"
    MEASURED = "fish measured"
    FACTOR = "raising factor"
    FRACTION = "fraction sampled"
    CATCH_WEIGHT = "catch weight"
    SAMPLE_WEIGHT = "sample weight"
    UNIT = "unit of length"
    LENGTH_TYPE = "length type"
    SPECIES = "species"
    SEX = "sex"
    DATE = "date"
    YEAR = "year"
    MONTH = "month"
    DAY = "day"
    STATION = "station"
    TRIP = "trip"
    GEAR = "gear"
    LABEL = "label"
    OTHER_LENGTH = "another length"
    OTHER_COUNT = "another count"
    TOTAL = "total"
    SHARE = "percentage"
    CUMULATIVE = "running total"
    WEIGHT = "weight"
    OF_A_FISH = "age or maturity"
    STAGE = "maturity stage"
    MATURE = "fish mature"
    POSITION = "position"
    SERIAL = "serial number"
    DETAIL = "detail"
    UNKNOWN = "unknown number"
    EMPTY = "empty"
    IGNORED = "ignored"


# What a row is of. These may tell apart the rows of a long table, and may mark a subtotal.
LABELS = (
    Role.UNIT, Role.LENGTH_TYPE, Role.SPECIES, Role.SEX, Role.DATE, Role.YEAR, Role.MONTH,
    Role.DAY, Role.STATION, Role.TRIP, Role.GEAR, Role.LABEL,
)  # fmt: skip


class Column:
    """`values` has an entry for each row. `numbers` is empty unless they are mostly numbers."""

    def __init__(self, header: Header, index: int, texts: Sequence[str]) -> None:
        self._header, self.index, self.texts = header, index, texts
        self.name, self.label = header.names[index], header.label(index)
        self.words = frozenset(names.words(self.name))
        self.rank = names.length_rank(self.name)
        self.role = Role.UNKNOWN  # until `roles` guesses it, and `choose` settles it
        self.distinct = {text for text in set(texts) if not cells.is_missing(text)}
        self.filled = [text for text in texts if text in self.distinct]
        self.values = [cells.approximate(text.rstrip(" %")) for text in texts]
        numbers = [value for value in self.values if value is not None]
        turned_to_dates = (
            0 if len(numbers) == len(self.filled) else sum(map(_was_range, self.filled))
        )
        mostly = 2 * len(numbers) >= len(self.filled) - (turned_to_dates if numbers else 0)
        self.numbers = numbers if mostly else []

    @cached_property
    def typed(self) -> str:
        """As a flag would name it."""
        name, headings, number = self.name, self._header.names, str(self.index + 1)
        unique = [*map(str.casefold, headings)].count(name.casefold()) == 1
        return name if name and unique else f"#{number}" if number in headings else number

    @cached_property
    def steps(self) -> list[float]:
        return [round(b - a, 6) for a, b in pairwise(self.numbers)]

    @cached_property
    def dated(self) -> list[bool]:
        """For each of its first few values, whether that is a date."""
        return [*map(dates.is_date, list(dict.fromkeys(self.filled))[:20])]

    @cached_property
    def median(self) -> float:
        return sorted(self.numbers)[len(self.numbers) // 2] if self.numbers else 0

    @cached_property
    def whole(self) -> bool:
        return all(number % 1 == 0 for number in self.numbers)

    @cached_property
    def ranges(self) -> bool:
        return 2 * sum(map(cells.is_range, self.distinct)) > len(self.distinct)

    @cached_property
    def negative(self) -> bool:
        """More often than a slip or a code for no value would be."""
        below = [number for number in self.numbers if number < 0 and number != -1]
        return 2 * len(below) >= len(self.numbers) > 0

    @cached_property
    def years(self) -> bool:
        return bool(self.numbers) and all(map(is_year, self.numbers))

    @cached_property
    def steady(self) -> bool:
        """It only rises or only falls."""
        return all(step > 0 for step in self.steps) or all(step < 0 for step in self.steps)

    @cached_property
    def in_runs(self) -> bool:
        """It climbs class by class and starts again, as the lengths of a long table do."""
        moves = [step for step in self.steps if step]
        if len(moves) < 2:
            return False
        usual, times = Counter(moves).most_common(1)[0]
        onward = sum(step * usual > 0 for step in moves) / len(self.steps)
        return (onward >= 0.6 and 2 * times >= len(self.steps) >= 3 and times > 1) or (
            onward >= 0.75 and len(moves) >= 20
        )

    @cached_property
    def in_blocks(self) -> bool:
        """A value holds for row after row, as a haul's does. Ones and zeros may, as counts."""
        pairs = [(a, b) for a, b in pairwise(self.numbers) if a not in (0, 1)]
        return len(pairs) >= 4 and sum(a == b for a, b in pairs) >= 0.7 * len(pairs)

    @cached_property
    def by_haul(self) -> bool:
        """It differs between hauls, and holds within each. Weaker evidence than `in_blocks`."""
        return len(self.distinct) > 1 and 2 * self.steps.count(0) >= len(self.steps) > 2

    @cached_property
    def written_once(self) -> bool:
        """Each value heads a run of blanks, as on a paper form or in merged cells."""
        filled = [bool(text.strip()) for text in self.texts]
        repeated = any(a == b and a.strip() for a, b in pairwise(self.texts))
        return filled[0] and 2 * sum(filled) <= len(filled) > 5 and not repeated

    @cached_property
    def serial(self) -> int:
        """How many rows suggest serial numbers: 1, 2, 3, perhaps restarting or shuffled."""
        numbers = self.numbers
        if not self.whole or len(numbers) < 3:
            return 0
        ones = self.steps.count(1)
        if ones >= max(2, 0.6 * len(self.steps)):
            return ones
        if len(numbers) > 5 and min(self.steps) > 0 and 3 * ones >= len(self.steps):
            return len(numbers)  # with some left out
        # In any order, such numbers leave no gap, and none is commoner than the one before it.
        tally = Counter(numbers)
        times = [tally[min(numbers) + i] for i in range(len(tally))]
        if len(tally) >= 8 and all(a >= b > 0 for a, b in pairwise(times)):
            return len(tally) if len(tally) >= 20 or times[0] <= 2 * times[len(times) // 3] else 0
        return len(numbers) if len(numbers) >= 12 and min(self.steps) > 0 else 0

    @cached_property
    def from_one(self) -> bool:
        """1, 2, 3 and so on, or the same from 0."""
        return len(self.numbers) > 1 and self.numbers[0] in (0, 1) and {*self.steps} == {1}

    @cached_property
    def unrounded(self) -> bool:
        """Many lengths on no grid, as those worked out from weights are. Each is then a fish's."""
        gaps = Counter(round(b - a, 6) for a, b in pairwise(sorted(set(self.numbers))))
        fine = sum(round(number, 2) != number for number in self.numbers) > len(self.numbers) / 2
        uneven = gaps.total() >= (4 if fine else 12) and 3 * max(gaps.values()) < gaps.total()
        return uneven and not (self.ranges or self.whole or on_a_grid(self.numbers))

    @cached_property
    def like_counts(self) -> bool:
        """Whole, and smaller or more various than the lengths of one kind of fish are."""
        least = min(self.numbers)
        return self.whole and (least < 5 or max(self.numbers) > 8 * least)

    @cached_property
    def mostly_few(self) -> bool:
        """Like the counts of a long table: whole, often 0 or 1, and seldom large."""
        few = sum(number <= 1 for number in self.numbers)
        return self.whole and not self.serial and 4 * few >= len(self.numbers) > 0


def profile(sheet: Sheet, header: Header) -> list[Column]:
    """Notes and totals are left out, as they would blur what each column holds."""
    width = len(header.names)
    body = [(row + [""] * width)[:width] for row in sheet.body(header)]
    numeric = [
        row for row in body if any(cells.approximate(c) is not None or _was_range(c) for c in row)
    ]
    plain = [row for row in numeric if not _is_total_row(row) and row != header.names]
    columns = zip(*(plain or numeric or body), strict=True)
    return [Column(header, j, texts) for j, texts in enumerate(columns)]


def labels(columns: Iterable[Column]) -> str:
    return cells.listed(column.label for column in columns)


def indexes(columns: Iterable[Column]) -> list[int]:
    return [column.index for column in columns]


def _is_total_row(row: list[str]) -> bool:
    return any(cell[:1].isalpha() and names.is_bare_summary(cell) for cell in row[:3]) and (
        names.is_bare_summary(next(cell for cell in row if cell.strip()))
        or not all(map(str.strip, row[:3]))
    )


def _was_range(cell: str) -> bool:
    """Such as 10-Dec."""
    return len(cell) < 20 and cell[:1].isdigit() and cells.date_range(cell) is not None


def is_year(number: float) -> bool:
    return number % 1 == 0 and (1900 <= number <= 2100 or 2500 <= number <= 2600)


def on_a_grid(lengths: Sequence[float]) -> bool:
    """Whether they are classes of one width, with few left out."""
    gaps = [round(b - a, 6) for a, b in pairwise(sorted(set(lengths)))]
    if not gaps or not min(gaps):
        return False
    multiples = [gap / min(gaps) for gap in gaps]
    even = all(abs(multiple - round(multiple)) < 1e-3 for multiple in multiples)
    return even and 3 * multiples.count(1) >= len(gaps) and sum(multiples) <= 3 * len(gaps)


def has_a_mode(counts: Sequence[float]) -> bool:
    """Whether they fall away at both ends, as fish by length do."""
    return len(counts) > 2 and max(counts[0], counts[-1]) < 0.6 * max(counts)


def row_sums(columns: Sequence[Column]) -> list[float]:
    return [sum(filter(None, row)) for row in zip(*(c.values for c in columns), strict=True)]


def correlation(one: Sequence[float | None], other: Sequence[float | None]) -> float:
    pairs = [(x, y) for x, y in zip(one, other, strict=True) if x is not None and y is not None]
    if len(pairs) < 3:
        return 0
    mean_x, mean_y = (sum(values) / len(pairs) for values in zip(*pairs, strict=True))
    spread = sum((x - mean_x) ** 2 for x, _ in pairs) * sum((y - mean_y) ** 2 for _, y in pairs)
    return sum((x - mean_x) * (y - mean_y) for x, y in pairs) / sqrt(spread) if spread else 0

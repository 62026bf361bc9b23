"""The evidence that one column holds the counts: its name, and whether its values bear it out."""

from ...messages import Message
from .. import names
from . import scores
from .columns import LABELS, Column, Role, correlation, labels
from .layout import Layout, Table
from .lengths import Lengths, never_repeats, repeats
from .raising import was_raised_to
from .roles import names_a_sample

_VAGUE = names.NUMBER | names.NO | names.FISH | {"n"}  # these may as well number the fish


def as_counts(column: Column, others: list[Column], lengths: Lengths, alone: bool) -> Layout:
    """`others` could be counts too. It is `alone` if no other is offered."""
    named = _name(column, alone or lengths.order < scores.ONE_TABLE)
    score = _values(column, named, lengths, alone) + _as_a_serial(column, lengths)
    warning = _warning(column, named, lengths) or _passed_over(column, others)
    return lengths.counted_by([column], named + score, warning)


def _name(column: Column, alone: bool) -> int:
    found = column.words
    numbered = found & (names.NUMBER | names.NO)
    if column.role is Role.SHARE:
        return scores.HINT
    if (numbered and "at" in found) or found & names.RAISED:
        return scores.PRECISE_NAME
    if column.role is Role.TOTAL or ("cpue" in found and not numbered):
        return scores.TOTAL_NAME
    of_fish = names.is_number_of_fish(column.name) or (numbered and found & names.LENGTH)
    if found & names.COUNT or of_fish:
        return scores.COUNT_NAME
    if found & names.MEASURED:
        return scores.TOTAL_NAME
    if found & names.NUMBER and not found & names.FISH:
        return scores.NUMBER_NAME
    if names_a_sample(column.name):
        return scores.SAMPLE_NAME
    if numbered or (alone and found and found <= names.FISH):
        return scores.HINT
    return scores.NO_NAME


def _values(column: Column, named: int, lengths: Lengths, alone: bool) -> int:
    table, length, order, score = lengths.table, lengths.column, lengths.order, 0
    if named == scores.NO_NAME and order < scores.ONE_TABLE:
        # A measure of the fish itself is seldom whole, and grows with its length.
        grows = correlation(column.values, length.values) > 0.7
        score += scores.FRACTIONS * (not column.whole) + scores.GROWS_WITH_LENGTH * grows
        score += scores.NO_LENGTH_REPEATS * (length.in_runs and never_repeats(length, table, 6))
    elif order == scores.SCATTERED and column.mostly_few:
        score += scores.MOSTLY_FEW
    elif order == scores.SCATTERED and column.index < length.index and named < scores.COUNT_NAME:
        score += scores.BEFORE_THE_LENGTHS
    constant = len(column.distinct) == 1 < len(column.numbers)
    if constant and named in (scores.NO_NAME, scores.SAMPLE_NAME) and not alone:
        score += scores.CONSTANT
    various = len(column.distinct) > 20 and not column.mostly_few
    if various and column.words <= _VAGUE and order == scores.SCATTERED:
        score += scores.LIKE_TAGS * repeats(length, table.having(*LABELS))
    if order < scores.SORTED and not any(column.texts[len(column.texts) // 2 :]):
        score += scores.STOPS_HALFWAY
    if column.in_blocks and order < scores.ONE_TABLE:
        # A whole haul's number, on each of its rows; unless each fish stands for so many.
        plainly = order == scores.SCATTERED and len(column.numbers) > 12
        plainly = plainly and not column.words & names.RAISED
        score += scores.PLAINLY_BY_HAUL if plainly else scores.BY_HAUL
    return score


def _as_a_serial(column: Column, lengths: Lengths) -> int:
    """The penalty for looking like serial numbers. In a short table, 1, 2, 3 may be counts."""
    if _numbers_each_sample(column, lengths.table):
        return scores.SERIAL
    if not column.serial:
        rising = sum(step > 0 for step in column.steps) >= 0.75 * len(column.steps) > 4
        return scores.MOSTLY_RISING * (rising and column.whole and lengths.order < scores.SORTED)
    before = column.index < lengths.column.index
    plainly = column.words & {"catch", "count", "frequency", "freq"} or column.serial < 7
    unbroken = column.from_one and column.serial > 3
    chance = lengths.order == scores.ONE_TABLE and not before
    chance = chance or (lengths.order >= scores.LONG_TABLE and bool(plainly) and not unbroken)
    most = scores.SERIAL_BY_CHANCE if chance else scores.SERIAL
    return max(scores.SERIAL_ROW * column.serial, most) + scores.SERIAL_ROW * before


def _numbers_each_sample(column: Column, table: Table) -> bool:
    """In whatever order, a fish's number never comes twice in a sample, as small counts would."""
    if not column.whole or len(column.distinct) < 4 or not column.numbers:
        return False
    dense = len(column.distinct) >= 0.6 * (max(column.numbers) - min(column.numbers) + 1)
    return dense and min(column.numbers) > 0 and never_repeats(column, table, 7)


def _warning(column: Column, named: int, lengths: Lengths) -> Message | None:
    if lengths.table.request.shape or len(column.numbers) < 3:
        return None
    if named == scores.NO_NAME and lengths.order == scores.LONG_TABLE:
        return Message("reading.guessed_counts", column=column.label)
    plain = named >= scores.COUNT_NAME and not column.words <= _VAGUE
    if lengths.order >= scores.SORTED or column.mostly_few:
        return None
    if plain and not repeats(lengths.column, lengths.table.having(*LABELS)):
        return None
    return Message("reading.unordered_counts", column=column.label)


def _passed_over(chosen: Column, others: list[Column]) -> Message | None:
    """A warning of other counts that rise and fall with these, as discards do with a catch."""
    alike = [
        other
        for other in others
        if other is not chosen
        and other.whole
        and not other.words & (names.MEASURED | names.RAISED)
        and not was_raised_to(other, chosen)
        and correlation(chosen.values, other.values) > 0.6
    ]
    return Message("reading.other_counts", columns=labels(alike)) if alike else None

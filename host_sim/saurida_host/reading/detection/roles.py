"""What a column is, apart from any reading: by its name, borne out or overruled by its values."""

import re

from .. import cells, dates, names
from .columns import Column, Role, correlation

_BY_A_WORD = (
    (names.DATE, Role.DATE), (names.YEAR, Role.YEAR), (names.MONTH, Role.MONTH),
    (names.DAY, Role.DAY), (names.SEX, Role.SEX), (names.OF_A_FISH, Role.OF_A_FISH),
    (names.OTHER, Role.DETAIL), (names.STATION, Role.STATION), (names.SOURCE, Role.LABEL),
    (names.IDENTIFIER, Role.SERIAL),
)  # fmt: skip
_BESIDE_A_SEX = frozenset().union(
    names.COUNT, names.NUMBER, names.NO, names.FISH, names.PERCENT, names.LENGTH, names.UNITS,
    names.MONTHS, names.FILLER,
)  # fmt: skip
_ASKING = {"what", "which", "is", "this", "select", "local", "lokal", "english", "main", "target"}
_BINOMIAL = re.compile(r"[A-Z][a-z]{2,}[ _]([a-z]{2,}(us|is|um|a|i|ae|es|ens|ps|on|er)|spp?\.?)")


def roles_of(columns: list[Column]) -> dict[int, Role]:
    latitudes = {c.words - names.LATITUDE: c for c in columns if c.words & names.LATITUDE}
    roles = {column.index: _role(column, latitudes) for column in columns}
    # "Year built" is not the catch's, if another column gives that.
    years = [c for c in columns if roles[c.index] in (Role.YEAR, Role.DATE)]
    vague = [
        c for c in years if roles[c.index] is Role.YEAR and not all(map(names.is_known, c.words))
    ]
    lengths = [column for column in columns if roles[column.index] is Role.OTHER_LENGTH]
    details = [c for c in lengths if any(_is_the_trips(c, other) for other in lengths)]
    details += vague if len(vague) < len(years) else []
    return roles | {column.index: Role.DETAIL for column in details}


def _is_the_trips(length: Column, other: Column) -> bool:
    """A boat's length or a legal size holds for row after row, whatever the fish beside it."""
    fewer = 3 * len(length.distinct) < len(other.distinct) and length.rank <= other.rank
    return fewer and length.in_blocks and correlation(length.values, other.values) < 0.5


def names_a_sample(heading: str) -> bool:
    """Such as "2024-01", "Enero", "n_males" or "Haul 3", where "haul" would head labels."""
    said = names.words(heading)
    if set(said) & (names.WEIGHT | names.OF_A_FISH) or not said:
        return False
    kinds = names.STATION | names.SOURCE | names.YEAR | names.MONTH | names.COUNT
    numbered = re.search(r"\d|[ _.][A-Za-e]$", heading) and set(said) & kinds
    rest = [word for word in said if word not in names.SEXES and not word.isdigit()]
    part = names.sex_in(heading) and "(m)" not in heading and set(rest) <= _BESIDE_A_SEX
    part = part or set(said) - _BESIDE_A_SEX in ({word} for word in names.PARTS)
    return bool(numbered or part or (said != ("set",) and dates.is_date(heading)))


def _role(column: Column, latitudes: dict[names.Words, Column]) -> Role:
    found = column.words
    if found & names.LATITUDE or _is_longitude(column, latitudes):
        return Role.POSITION
    if found & names.OF_THE_RECORD:
        return Role.DETAIL  # such as the date on which it was typed in
    if role := _changes_the_meaning(column):
        return role
    if column.numbers or not column.filled:
        if role := _of_numbers(column):
            return role
    elif column.distinct and all(column.dated):
        if len(column.distinct) > 1 and all(map(names.month_of, column.distinct)):
            return Role.MONTH
        # Under a length's name, 10-Dec was the range 10-12. A form's "start" is a time.
        were_ranges = column.rank and any(map(cells.date_range, column.distinct))
        if not found & (names.MONTH | names.YEAR) and not were_ranges:
            return Role.DATE
    if role := next((role for vocabulary, role in _BY_A_WORD if found & vocabulary), None):
        run_together = min(column.numbers, default=0) > 100_000
        if role in (Role.YEAR, Role.MONTH) and run_together and all(column.dated):
            return Role.DATE  # such as 202401, under "year month"
        if role is Role.DATE and found - names.DATE and column.distinct and not any(column.dated):
            return Role.DETAIL  # such as the date's precision
        if role is Role.YEAR and found - names.YEAR and not (column.whole and column.median > 12):
            return Role.DETAIL if column.numbers else role  # such as a fisher's years at sea
        if role is Role.DAY and 31 < column.median < 1000:
            return Role.DETAIL
        if role is Role.MONTH and any(12 < number < 1000 for number in column.numbers):
            return Role.UNKNOWN  # the corner of a table that has the months across it
        repeats = 2 * len(column.distinct) <= len(column.filled)
        return Role.LABEL if role is Role.SERIAL and repeats and not column.serial else role
    if not column.filled:
        return Role.EMPTY
    if not column.numbers:
        sexes = all(" ".join(names.words(text)) in names.SEXES for text in column.distinct)
        return Role.SEX if sexes else Role.LABEL
    if column.years:
        return Role.YEAR if len(column.distinct) < 100 else Role.UNKNOWN
    return Role.DETAIL if column.negative else Role.UNKNOWN


def _is_longitude(column: Column, latitudes: dict[names.Words, Column]) -> bool:
    """In Spanish, "longitud" is also a length. A longitude changes when its latitude does."""
    if not column.words & names.LONGITUDE or column.words & names.UNITS.keys():
        return False
    latitude = latitudes.get(column.words - names.LONGITUDE)
    paired = latitude and len(column.distinct) <= 2 * len(latitude.distinct)
    return bool(paired or column.negative or column.words & {"lon", "longitude", "bujur"})


def _changes_the_meaning(column: Column) -> Role | None:
    """A unit, a length type or a species."""
    found, texts = column.words, column.distinct
    is_text = bool(texts) and not column.numbers
    of_length = bool(found & (names.LENGTH | {"size", "l"}))
    if found & names.WEIGHT:
        return None
    units = [text.strip(" .").lower() in names.UNITS for text in texts]
    ices_codes = "code" in found and {*column.numbers} <= {0, 1, 2, 5} and not is_text
    if (is_text and all(units)) or (found & names.UNIT and any(units)):
        return Role.UNIT
    if of_length and (found & names.UNIT or ices_codes):
        return Role.UNIT
    types = [names.length_type(text) for text in texts] if is_text else []
    if of_length and found & (names.TYPE | {"code"}) and (is_text or len(texts) < 6):
        return Role.LENGTH_TYPE
    # Under "measurement", "Total" is total length. Under "type" it may mark a row of totals.
    measure = found & names.TYPE - {"type", "tipo", "kind"}
    if types and all(types) and (measure or not all(map(names.is_bare_summary, texts))):
        return Role.LENGTH_TYPE
    about = names.TYPE | names.SEX | names.LENGTH | {"val", "category", "cat", "other", "otras"}
    about |= frozenset() if is_text else names.CATCH | names.COUNT | names.SOURCE
    if found & names.NOT_THE_CATCH:
        return None
    # Beside words that we do not know, it may be any species, unless its values are a catch's.
    plain = all(word in _ASKING or names.is_known(word) for word in found)
    coded = not is_text or all(map(str.isupper, texts))
    if found & names.SPECIES and not found & about and (plain or coded):
        return Role.SPECIES
    named = found and found <= names.NAME | names.FISH | {"local", "lokal", "english", "of"}
    if is_text and ((named and len(texts) < len(column.filled)) or _are_species(column)):
        return Role.SPECIES
    return None


def _of_numbers(column: Column) -> Role | None:
    found, name = column.words, column.name
    weighs = bool(found & names.WEIGHT)
    if found & names.FACTOR and not found & {"condition", "condicion", "kondisi", "k", "fulton"}:
        return Role.FACTOR
    altitude = found <= {"elevation", "elevacion", "m", "ft"}
    if found & names.RAISING and not found & (names.COUNT | names.NUMBER) and not altitude:
        return Role.FACTOR
    if found & (names.FRACTION | names.PERCENT) and found & (
        names.SAMPLE - names.MEASURED | {"sampled"}
    ):
        return Role.FRACTION
    shares = not column.whole and max(column.numbers) <= 1
    if (shares or {*column.numbers} == {1}) and found and found <= names.FRACTION:
        return Role.FRACTION
    if shares and column.by_haul and found & names.SAMPLE and not weighs:
        return Role.FRACTION
    if weighs and found & names.SAMPLE:
        return Role.SAMPLE_WEIGHT
    if (weighs and found & names.CATCH) or (found & names.SPECIES and found & names.CATCH):
        return Role.CATCH_WEIGHT
    if column.rank and not column.negative and column.median <= cells.MAX_LENGTH:
        return Role.OTHER_LENGTH
    if weighs:
        return Role.WEIGHT
    if found & names.CUMULATIVE:
        return Role.CUMULATIVE
    if found & names.PERCENT or any(text.endswith("%") for text in column.filled[:1]):
        return Role.SHARE
    if found and found <= names.MEAN | {"sd", "se"}:
        return Role.DETAIL
    if {"M", "F"} <= {names.SEXES.get(word) for word in found} and not found & names.FRACTION:
        return Role.TOTAL  # M+F
    if re.fullmatch(r"(?i)(age|edad)[ _.]?\d+\+?", name):
        return Role.UNKNOWN  # the fish of one age, or a second reading of each one's
    if names_a_sample(name) and not (found & names.YEAR and column.years):
        return Role.OTHER_COUNT
    counts = names.COUNT | names.NUMBER | names.NO | names.MEASURED | names.RAISED | {"cpue"}
    labelled = any(found & vocabulary for vocabulary, _ in _BY_A_WORD)
    if found & names.TOTAL and names.is_of_a_total(name):
        return Role.TOTAL
    # "Fish per haul" and "number of fish in the haul" are counts, and "haul no" is none.
    of_fish = "per" in found or names.is_number_of_fish(name)
    if found & counts and (of_fish or not labelled) and not found & names.FACTOR:
        return Role.OTHER_COUNT
    return Role.DETAIL if found & (names.NOT_LENGTH - names.SOURCE - {"id", "tow"}) else None


def _are_species(column: Column) -> bool:
    """Latin names, or FAO's codes of three letters."""
    coded = column.words and column.words <= {"code", "fao", "asfis", "alpha", "3", "a"}
    form = re.compile("[A-Z]{3}") if coded else _BINOMIAL
    return all(form.fullmatch(text.strip()) for text in column.distinct)

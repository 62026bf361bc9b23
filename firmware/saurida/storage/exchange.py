"""A sample as CSV, for `saurida pull` and the classroom page alike."""

from saurida.methods.binning import as_typed, thousandths
from saurida.methods.sampling import raised

from ._files import StorageError
from .sample import SEXES, UNITS, Sample
from .samples import create

__all__ = ["HEADER", "from_csv", "to_csv"]

HEADER = "sample,date,station,species,sex,unit,lower,upper,catch,measured,catch_kg,sample_kg"
_POOL_HEADER = HEADER + ",pool_of"


def to_csv(sample: Sample) -> str:
    """One row a class. `catch` is `measured`, raised by the two weights if there are any.

    A sample that began with raised counts, as a pool does, has one more column to say so.
    """
    measured = sample.measured_counts()
    pooled = bool(sample.members) or measured != sample.counts
    about = [str(sample.number), _iso_date(sample.date), str(sample.station), str(sample.species)]
    about += [SEXES[sample.sex], UNITS[sample.unit]]
    pool_of = ["+".join([str(number) for number in sample.members])] if pooled else []
    rows = [about + row + pool_of for row in _class_rows(sample, sample.counts, measured)]
    lines = [_POOL_HEADER if pooled else HEADER] + [",".join(row) for row in rows]
    return "\n".join(lines) + "\n"


def from_csv(root: str, text: str) -> Sample:
    """Store what `to_csv` wrote as a new sample."""
    lines = text.replace("\ufeff", "").replace("\r", "").replace('"', "").split("\n")
    if lines[0] not in (HEADER, _POOL_HEADER):
        raise StorageError("not a Saurida sample: its first line must be " + HEADER)
    pooled = lines[0] == _POOL_HEADER
    fields: dict[str, int] = {}
    counts: dict[int, int] = {}
    measured: dict[int, int] = {}
    for at in range(1, len(lines)):
        if lines[at].strip(", "):
            cells = lines[at].split(",")
            try:
                own, i, fish, catch = _parse(cells[:-1] if pooled else cells)
            except ValueError:
                raise StorageError(
                    "line %d is not as Saurida wrote it: %s" % (at + 1, lines[at][:80])
                )
            if (fields and own != fields) or i in counts:
                raise StorageError("line %d is of another sample, or repeats a class" % (at + 1))
            weights = own["catch_weight"], own["sample_weight"]
            count = (raised(catch, weights[1], weights[0]) + 500_000) // 10**6 if pooled else fish
            if catch != raised(count, *weights):
                raise StorageError("line %d: catch and measured disagree" % (at + 1))
            fields, counts[i], measured[i] = own, count, fish
    if not fields:
        raise StorageError("the file has no classes")
    return create(root, fields, counts, measured)


def _iso_date(date: int) -> str:
    return "%04d-%02d-%02d" % (date // 10000, date // 100 % 100, date % 100) if date else ""


def _class_rows(
    sample: Sample, counts: dict[int, int], measured: dict[int, int]
) -> list[list[str]]:
    """The cells from `lower` to `sample_kg`."""
    weights = sample.catch_weight, sample.sample_weight
    rows = []
    for i in range(min(counts or [0]), max(counts or [0]) + 1):
        catch = raised(counts.get(i, 0), *weights)
        row = [as_typed(x) for x in (sample.lower(i), sample.lower(i + 1), catch)]
        rows.append(row + [str(measured.get(i, 0))] + [as_typed(x) if x else "" for x in weights])
    return rows


def _parse(cells: list[str]) -> tuple[dict[str, int], int, int, int]:
    _, date, station, species, sex, unit, lower, upper, catch, count, caught, sampled = cells
    width = thousandths(upper) - thousandths(lower)
    i, origin = divmod(thousandths(lower), max(width, 1))
    fields = {
        "date": int(date.replace("-", "") or "0"),
        "station": int(station),
        "species": int(species),
        "sex": SEXES.index(sex),
        "unit": UNITS.index(unit),
        "width": width,
        "origin": origin,
        "catch_weight": thousandths(caught or "0"),
        "sample_weight": thousandths(sampled or "0"),
    }
    if width <= 0 or not 0 <= min(fields.values()) <= max(fields.values()) < 1 << 32:
        raise ValueError
    return fields, i, int(count), thousandths(catch)

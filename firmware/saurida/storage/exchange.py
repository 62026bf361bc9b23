"""A sample as CSV, for `saurida pull` and the classroom page alike."""

from saurida.methods.binning import as_typed, thousandths
from saurida.methods.sampling import raised

from ._files import StorageError
from .sample import SEXES, UNITS, Sample
from .samples import create

HEADER = "sample,date,station,species,sex,unit,lower,upper,catch,measured,catch_kg,sample_kg"


def to_csv(sample: Sample) -> str:
    """One row a class. `catch` is `measured`, raised by the two weights if there are any."""
    date = "%08d" % sample.date
    date = "%s-%s-%s" % (date[:4], date[4:6], date[6:]) if sample.date else ""
    about = sample.number, date, sample.station, sample.species, SEXES[sample.sex]
    weights = sample.catch_weight, sample.sample_weight
    lines = [HEADER]
    for i in range(min(sample.counts or [0]), max(sample.counts or [0]) + 1):
        count = sample.counts.get(i, 0)
        row = [str(cell) for cell in about] + [UNITS[sample.unit]]
        row += [
            as_typed(x) for x in (sample.lower(i), sample.lower(i + 1), raised(count, *weights))
        ]
        row += [str(count)] + [as_typed(x) if x else "" for x in weights]
        lines.append(",".join(row))
    return "\n".join(lines) + "\n"


def from_csv(root: str, text: str) -> Sample:
    """Store what `to_csv` wrote as a new sample."""
    lines = text.replace("\ufeff", "").replace("\r", "").replace('"', "").split("\n")
    if lines[0] != HEADER:
        raise StorageError("not a Saurida sample: its first line must be " + HEADER)
    fields: dict[str, int] = {}
    counts: dict[int, int] = {}
    for at in range(1, len(lines)):
        if lines[at].strip(", "):
            try:
                own, i, count, catch = _parse(lines[at].split(","))
            except ValueError:
                raise StorageError(
                    "line %d is not as Saurida wrote it: %s" % (at + 1, lines[at][:80])
                )
            if (fields and own != fields) or i in counts:
                raise StorageError("line %d is of another sample, or repeats a class" % (at + 1))
            if catch != raised(count, own["catch_weight"], own["sample_weight"]):
                raise StorageError("line %d: catch and measured disagree" % (at + 1))
            fields, counts[i] = own, count
    if not fields:
        raise StorageError("the file has no classes")
    return create(root, fields, counts)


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

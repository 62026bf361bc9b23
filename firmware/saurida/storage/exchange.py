"""A sample as CSV, for `saurida pull` and the classroom page alike."""

from saurida.messages import Message
from saurida.methods.binning import as_typed, thousandths
from saurida.methods.sampling import raised
from saurida.methods.trips import GEARS

from ._files import StorageError
from ._log import Log, is_stored
from ._source import Source
from .sample import SEXES, UNITS, Sample
from .samples import create_exact

__all__ = ["HEADER", "from_csv", "to_csv"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

HEADER = "sample,date,station,species,sex,unit,lower,upper,catch,measured,catch_kg,sample_kg"
FURTHER_COLUMNS = "pool_of", "id", "gear", "trip", "pool_ids"  # of which a file has those it needs


def to_csv(sample: Sample) -> str:
    """One row a class. `catch` is `measured`, raised by the two weights if there are any.

    A sample whose counts are already raised, as a pool's are, has the column `pool_of` to say so.
    """
    return "".join(list(_csv_lines(sample)))


def _csv_lines(sample: Sample) -> "Iterator[str]":
    measured, source = sample.measured_counts(), sample._source()
    further = {}
    if sample.members or source.extra or source.rest:
        further["pool_of"] = "+".join([str(number) for number in sample.members])
    if sample.identity or sample.gear:
        further.update(zip(("id", "gear", "trip"), _whose(sample)))
        pool_ids = _pool_ids(sample)
        if pool_ids:
            further["pool_ids"] = "+".join(pool_ids)
    names = [name for name in FURTHER_COLUMNS if name in further]
    about = [str(sample.number), _iso_date(sample.date), str(sample.station), str(sample.species)]
    about += [SEXES[sample.sex], UNITS[sample.unit]]
    end = [further[name] for name in names]
    yield ",".join([HEADER] + names) + "\n"
    for row in _class_rows(sample, measured, sample.catches()):
        yield ",".join(about + row + end) + "\n"


def from_csv(root: str, text: str) -> Sample:
    """Store what `to_csv` wrote, unless the store has that very sample, which it then gives."""
    lines = text.replace("\ufeff", "").replace("\r", "").replace('"', "").split("\n")
    names = lines[0].split(",")
    if ",".join(names[:12]) != HEADER or set(names[12:]) - set(FURTHER_COLUMNS):
        raise StorageError(Message("storage.not_a_sample", header=HEADER))
    fields: dict[str, int] = {}
    further: dict[str, str] = {}
    exact: dict[int, int] = {}
    measured: dict[int, int] = {}
    for at in range(1, len(lines)):
        if not lines[at].strip(", "):
            continue
        cells = lines[at].split(",")
        own_further = dict(zip(names[12:], cells[12:]))
        try:
            if len(cells) != len(names):
                raise ValueError
            own, i, fish, catch = _parse(cells[:12])
            own["gear"] = GEARS.index(own_further.get("gear", "").lower())
        except ValueError:
            raise StorageError(Message("storage.bad_line", line=at + 1, text=lines[at][:80]))
        if (fields and (own, own_further) != (fields, further)) or i in exact:
            raise StorageError(Message("storage.other_sample", line=at + 1))
        fields, further, measured[i] = own, own_further, fish
        exact[i] = _before_weights(catch, fish, own["catch_weight"], own["sample_weight"])
        if exact[i] != 1000 * fish and "pool_of" not in names:
            raise StorageError(Message("storage.catch_disagrees", line=at + 1))
    if not fields:
        raise StorageError(Message("storage.no_classes"))
    source = Source()
    source.trip = further.get("trip", "")
    source.pool_ids = further.get("pool_ids", "").lower().replace("+", " ").split()
    return create_exact(root, fields, exact, measured, source, further.get("id", ""))


def _whose(sample: Sample) -> list[str]:
    """The cells `id`, `gear` and `trip`."""
    return [sample.identity, GEARS[sample.gear], sample.trip]


def _pool_ids(sample: Sample) -> list[str]:
    root = sample._root
    members = [Log(root, n).identity() for n in sample.members if is_stored(root, n)]
    return sorted([each for each in members + sample._source().pool_ids if each])


def _iso_date(date: int) -> str:
    """Without a day or month that is not known."""
    parts = date // 10000, date // 100 % 100, date % 100
    return "-".join(["%02d" % part for part in parts if part])


def _class_rows(
    sample: Sample, measured: dict[int, int], catches: dict[int, int]
) -> "Iterator[list[str]]":
    """The cells from `lower` to `sample_kg`."""
    weights = [as_typed(x) if x else "" for x in (sample.catch_weight, sample.sample_weight)]
    for i in range(min(catches or [0]), max(catches or [0]) + 1):
        row = [as_typed(x) for x in (sample.lower(i), sample.lower(i + 1), catches.get(i, 0))]
        yield row + [str(measured.get(i, 0))] + weights


def _before_weights(catch: int, measured: int, caught: int, sampled: int) -> int:
    """The count that the weights raise to a catch. Both are in thousandths of a fish."""
    if not (caught and sampled):
        return catch
    exact = (2 * catch * sampled + caught) // (2 * caught)
    for count in measured, (exact + 500) // 1000:
        if raised(count, caught, sampled) == catch:
            return 1000 * count
    return exact


def _parse(cells: list[str]) -> tuple[dict[str, int], int, int, int]:
    _, date, station, species, sex, unit, lower, upper, catch, count, caught, sampled = cells
    width = thousandths(upper) - thousandths(lower)
    i, origin = divmod(thousandths(lower), max(width, 1))
    fields = {
        "date": int((date.replace("-", "") + "0" * 8)[:8]),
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

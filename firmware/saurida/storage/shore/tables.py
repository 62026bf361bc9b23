"""A store as the CSV files that go ashore. docs/ashore.md has their columns."""

from saurida.messages import Message
from saurida.methods.binning import as_typed
from saurida.methods.slices import finish

from .. import counting, notes, pools, samples, stocks
from .._files import StorageError
from ..exchange import _class_rows, _iso_date, _whose, to_csv
from ..sample import SEXES, UNITS, Sample
from . import _damage, _values, species

_ABOUT = "sample,date,station,species,name,sex,length_type,unit"
_CRUISE = _ABOUT + ",lower,upper,catch,measured,catch_kg,sample_kg,pool_of,counted,id,gear,trip"
_FISH = _ABOUT + ",length,recounted,id,gear,trip,mature"
_MATURE = {True: "yes", False: "no", None: ""}


class Tables:
    """`files` has each by its name, and `measured` the fish in each sample's own file.

    `failed` says which samples could not be read at all.
    """

    def __init__(self) -> None:
        self.files: dict[str, bytes] = {}
        self.measured: dict[str, int] = {}
        self.warnings: list[Message] = []
        self.failed: list[str] = []


def export(root: str) -> Tables:
    found = Tables()
    found.warnings = _damage.of_store(root)
    readable = {}
    for number in pools.in_use(root):
        name = "sample-%04d.csv" % number
        try:
            sample = finish(samples.opening(root, number))
            found.files[name] = to_csv(sample).encode()
        except StorageError as error:
            found.failed.append(str(error))
            continue
        readable[number] = sample
        found.measured[name] = sample.measured
        found.warnings += _damage.of_sample(root, sample)
    parts = counting.parts(root, list(readable), found.warnings)
    counted = {part.sample.number: part for part in parts if part}
    cruise, fish = [], []
    for number in sorted(readable):
        sample = readable[number]
        about, whose = _about(root, sample), _whose(sample)
        cruise += [about + row + whose for row in _cruise_rows(sample, counted[number])]
        for entry in reversed([entry for entry in sample.entries() if entry.length]):
            row = [as_typed(entry.length), "yes" if entry.recounted else ""]
            fish.append(about + row + whose + [_MATURE[entry.mature]])
    found.files["cruise.csv"] = _csv(_CRUISE, cruise)
    found.files["fish.csv"] = _csv(_FISH, fish)
    found.files["species.csv"] = _csv(",".join(species.COLUMNS), _stocks(root, found))
    return found


def _cruise_rows(sample: Sample, part: counting.Part) -> list[list[str]]:
    """From `lower` to `counted`: first the fish that count under other samples, then its own."""
    pool_of = "+".join([str(number) for number in sample.members or part.members])
    measured = _less(sample.measured_counts(), part.measured)
    catches = _less(sample.catches(), part.catches) if measured else {}
    rows = [row + [pool_of, "no"] for row in _class_rows(sample, measured, catches) if catches]
    own = ["" if catches else pool_of, "yes"]
    return rows + [
        row + own for row in _class_rows(sample, part.measured, part.catches) if part.catches
    ]


def _less(counts: dict[int, int], fish: dict[int, int]) -> dict[int, int]:
    return {i: n - fish.get(i, 0) for i, n in counts.items() if n > fish.get(i, 0)}


def _about(root: str, sample: Sample) -> list[str]:
    try:
        stock = stocks.load(root, sample.species, sample.sex)
    except StorageError:
        stock = {}  # reported with the species' values
    return [
        str(sample.number), _iso_date(sample.date), str(sample.station), str(sample.species),
        stock.get("name", ""), SEXES[sample.sex], stock.get("length_type", ""), UNITS[sample.unit],
    ]  # fmt: skip


def _stocks(root: str, found: Tables) -> list[list[str]]:
    rows = []
    for code, sex in stocks.stored(root):
        try:
            stock = notes.read(root + "/" + _values.path(code, sex))
        except StorageError as error:
            found.failed.append("stock %s" % error)
            continue
        if "damaged" in stock:
            found.warnings.append(Message("backup.stock_damaged", species=code))
        stock["species"], stock["sex"] = str(code), SEXES[sex]
        rows.append([stock.get(name, "") for name in species.COLUMNS])
    return rows


def _csv(header: str, rows: list[list[str]]) -> bytes:
    lines = [header] + [",".join([_quoted(cell) for cell in row]) for row in rows]
    return ("\n".join(lines) + "\n").encode()


def _quoted(cell: str) -> str:
    return '"%s"' % cell.replace('"', '""') if "," in cell or '"' in cell else cell

"""A store as the CSV files that go ashore. docs/ashore.md has their columns."""

from saurida.messages import Message
from saurida.methods.binning import as_typed

from .. import counting, notes, pools, stocks
from .._entries import fish_in_order
from .._files import StorageError
from .._log import Log
from ..counting import Part as Part
from ..exchange import _class_rows, _iso_date, _whose, to_csv
from ..sample import SEXES, UNITS, Sample
from . import _damage, _values

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from saurida.methods.slices import Work

    Placed = tuple[list[int], dict[int, int], dict[int, int]]  # a Part's members and fish

_ABOUT = b"sample,date,station,species,name,sex,length_type,unit"
CRUISE = _ABOUT + b",lower,upper,catch,measured,catch_kg,sample_kg,pool_of,counted,id,gear,trip\n"
FISH = _ABOUT + b",length,recounted,id,gear,trip,mature\n"
_MATURE = {True: "yes", False: "no", None: ""}


class Findings:
    """`failed` says what could not be read at all."""

    def __init__(self) -> None:
        self.warnings: list[Message] = []
        self.failed: list[str] = []


class Tables(Findings):
    """`files` has each by its name."""

    def __init__(self) -> None:
        super().__init__()
        self.files: dict[str, bytes] = {}


def export(root: str) -> Tables:
    """All in RAM, for the page. `folder.exporting` writes the same lines as it goes."""
    found = Tables()
    cruise: list[str] = []
    fish: list[str] = []
    for part in reading(root, found, checking=True):
        if isinstance(part, Part):
            found.files["sample-%04d.csv" % part.sample.number] = to_csv(part.sample).encode()
            cruise += cruise_lines(root, part)
            fish += fish_lines(root, part.sample)
    found.files["cruise.csv"] = CRUISE + "".join(cruise).encode()
    found.files["fish.csv"] = FISH + "".join(fish).encode()
    found.files["species.csv"] = "".join(list(species_lines(root, found))).encode()
    return found


def reading(root: str, found: Findings, checking: bool) -> "Iterator[Part | float | None]":
    """Each sample in turn, whole, with what counts under it. Between them, the share done.

    `checking` reads every slot, to warn of damage.
    """
    found.warnings += _damage.of_store(root) if checking else []
    numbers = pools.in_use(root)
    of_pools: list[Message] = []
    placed = yield from _placing_old_samples(root, numbers, of_pools)
    pool_weights = counting._pool_weights(root)
    for at, number in enumerate(numbers):
        yield at / len(numbers)
        try:
            sample = Sample(root, number, alone=True)
            weights = pool_weights.get((number, sample.species), (0, 0))
            part = Part(sample, sample.measured_counts(), sample.catches(weights))
            yield from sample._adding_members()
        except StorageError as error:
            found.failed.append(str(error))
            continue
        if number in placed:
            part.members, part.measured, part.catches = placed.pop(number)
        found.warnings += _damage.of_sample(root, sample) if checking else []
        yield part
    found.warnings += of_pools


def cruise_lines(root: str, part: Part) -> "Iterator[str]":
    """First the fish that count under other samples, then its own."""
    sample = part.sample
    about, whose = _joined(_about(root, sample)), _joined(_whose(sample))
    pool_of = "+".join([str(number) for number in sample.members or part.members])
    measured = _less(sample.measured_counts(), part.measured)
    catches = _less(sample.catches(), part.catches) if measured else {}
    for row in _class_rows(sample, measured, catches) if catches else ():
        yield ",".join([about] + row + [pool_of, "no", whose]) + "\n"
    for row in _class_rows(sample, part.measured, part.catches) if part.catches else ():
        yield ",".join([about] + row + ["" if catches else pool_of, "yes", whose]) + "\n"


def fish_lines(root: str, sample: Sample) -> "Iterator[str]":
    """Some are empty, and only mark time."""
    about, whose = _joined(_about(root, sample)), _joined(_whose(sample))
    for fish in fish_in_order(sample._log, sample.class_of):
        if fish:
            length, recounted = as_typed(fish.length), "yes" if fish.recounted else ""
            yield ",".join((about, length, recounted, whose, _MATURE[fish.mature])) + "\n"
        else:
            yield ""


def species_lines(root: str, found: Findings) -> "Iterator[str]":
    from .species import COLUMNS

    yield ",".join(COLUMNS) + "\n"
    for code, sex in stocks.stored(root):
        try:
            stock = notes.read(root + "/" + _values.path(code, sex))
        except StorageError as error:
            found.failed.append("stock %s" % error)
            continue
        if "damaged" in stock:
            found.warnings.append(Message("backup.stock_damaged", species=code))
        stock["species"], stock["sex"] = str(code), SEXES[sex]
        yield _joined([stock.get(name, "") for name in COLUMNS]) + "\n"


def _placing_old_samples(
    root: str, numbers: list[int], warnings: list[Message]
) -> "Work[dict[int, Placed]]":
    """The pools of format 1 and their members, which can only be told from the last sample down."""
    old = []
    for number in numbers:
        try:
            if not Log(root, number).identity():
                old.append(Sample(root, number, alone=True).number)
        except StorageError:
            pass  # it is reported in its turn
        yield
    placed = {}
    for part in counting.parts(root, old, warnings) if old else ():
        if part and (part.members or part.measured != part.sample.measured_counts()):
            placed[part.sample.number] = part.members, part.measured, part.catches
        yield
    return placed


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


def _joined(cells: list[str]) -> str:
    return ",".join([_quoted(cell) for cell in cells])


def _quoted(cell: str) -> str:
    return '"%s"' % cell.replace('"', '""') if "," in cell or '"' in cell else cell

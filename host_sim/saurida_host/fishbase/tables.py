"""FishBase's and SeaLifeBase's tables, as species with their studies. Lengths are in cm."""

import gzip
import zlib
from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from math import isfinite
from operator import itemgetter
from pathlib import Path
from typing import NamedTuple

from ..messages import Message, Refusal

DATABASES = "fishbase", "sealifebase"
# The columns that are read of each table. The first two tables are needed, and the others help.
COLUMNS = {
    "species": "SpecCode Genus Species FBname FamCode Length LTypeMaxM Saltwater",
    "popgrowth": "SpecCode Loo K Type TLinfinity GrowthEnviron Auxim M tmax Lm TypeLm PopGrowthRef",
    "maturity": "SpecCode Sex Lm LengthMatMin LengthMatMin2 Type1 MaturityRefNo",
    "popll": "SpecCode Length1 Length2 a b LengthMax",
}
_NEEDED = {"species": "SpecCode Genus Species", "popgrowth": "SpecCode Loo K"}
_UNSTATED = "", "NG"  # FishBase itself takes a length of no stated type as a total length

Row = tuple[str, ...]


class Growth(NamedTuple):
    linf: float
    k: float
    length_type: str
    total_linf: float | None  # as FishBase converted it
    m: float | None
    max_age: float | None
    reference: str


class Maturity(NamedTuple):
    l50: float
    length_type: str
    reference: str


class Species(NamedTuple):
    name: str
    english: str
    database: str
    code: str
    family: str
    largest: str  # the world's largest fish, as the table has it
    largest_type: str
    saltwater: str  # "0" for a fish that never enters the sea

    @property
    def genus(self) -> str:
        return self.name.partition(" ")[0]

    @property
    def max_length(self) -> tuple[float, str] | None:
        length = _positive(self.largest)
        return (length, _length_type(self.largest_type)) if length else None


def find_file(folder: Path, table: str, database: str) -> Path | None:
    """In the folder itself, or where a clone of FishBase's archive has it."""
    names = f"{table}_{database}.tsv.gz", f"{table}_{database}.tsv"
    places = (place / name for place in (folder, folder / "tables/0.2.0") for name in names)
    return next(filter(Path.is_file, places), None)


def read_rows(path: Path, table: str) -> Iterator[Row]:
    """The cells of COLUMNS, with "" for one that is null or that the table lacks."""
    try:
        data = gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
    except (OSError, EOFError, zlib.error):
        raise Refusal(Message("fishbase.damaged", file=path)) from None
    header, *lines = data.decode("utf-8-sig", "replace").replace("\r\n", "\n").split("\n")
    headings = header.lower().split("\t")
    for name in _NEEDED.get(table, "SpecCode").split():
        if name.lower() not in headings:
            raise Refusal(Message("fishbase.no_column", file=path, column=name))
    wanted = COLUMNS[table].lower().split()
    pick = itemgetter(*(headings.index(x) if x in headings else len(headings) for x in wanted))
    for line in lines:
        cells = f"{line}\t".replace("\tnull", "\t").split("\t")
        if len(cells) == len(headings) + 1:
            yield pick(cells)


class Tables:
    """Cells stay text until a species is asked for, which keeps a look-up under a second."""

    def __init__(self, folder: Path) -> None:
        self.species: list[Species] = []
        self._rows: dict[tuple[str, str, str], list[Row]] = defaultdict(list)
        for database in DATABASES:
            paths = {table: find_file(folder, table, database) for table in COLUMNS}
            if not all(paths[table] for table in _NEEDED):
                continue
            for table, path in paths.items():
                rows = read_rows(path, table) if path else ()
                if table == "species":
                    self.species += [
                        Species(f"{genus} {epithet}", english, database, code, *rest)
                        for code, genus, epithet, english, *rest in rows
                    ]
                else:
                    for row in rows:
                        self._rows[table, database, row[0]].append(row)
        if not self.species:
            raise Refusal(Message("fishbase.no_tables", folder=folder))

    def _of(self, table: str, species: Species) -> list[Row]:
        return self._rows.get((table, species.database, species.code), [])

    @cached_property
    def _families(self) -> dict[tuple[str, str], list[Species]]:
        families = defaultdict(list)
        for species in self.species:
            families[species.database, species.family or species.genus].append(species)
        return families

    def family(self, species: Species) -> list[Species]:
        return self._families[species.database, species.family or species.genus]

    def genus(self, species: Species) -> list[Species]:
        return [other for other in self.family(species) if other.genus == species.genus]

    def growth(self, species: Species) -> list[Growth]:
        """The studies of wild fish, less those that FishBase marks as doubtful if it has others."""
        found: dict[bool, list[Growth]] = {False: [], True: []}
        for row in self._of("popgrowth", species):
            _, loo, k, kind, total, place, check, m, age, _, _, reference = row
            linf, rate = _positive(loo), _positive(k)
            if linf and rate and place.lower() != "captivity":
                others = _positive(total), _positive(m), _positive(age), reference
                found[check == "doubtful"].append(Growth(linf, rate, _length_type(kind), *others))
        return found[False] or found[True]

    def maturity(self, species: Species) -> list[Maturity]:
        """Of females or of both sexes, as it is their spawning that counts."""
        found = []
        for _, sex, l50, low, high, kind, reference in self._of("maturity", species):
            ends = list(filter(None, map(_positive, (low, high))))
            length = _positive(l50) or (sum(ends) / len(ends) if ends else None)
            if length and sex.lower() != "male":
                found.append(Maturity(length, _length_type(kind), reference))
        for *_, l50, kind, reference in self._of("popgrowth", species):
            if length := _positive(l50):
                found.append(Maturity(length, _length_type(kind), reference))
        return list(dict.fromkeys(found))

    def length_ratios(self, species: Species, length_type: str) -> list[float]:
        """Each study's ratio of that type of length to total length."""
        ratios = []
        for _, one, other, a, b, longest in self._of("popll", species):
            if {one, other} == {length_type, "TL"} and (slope := _positive(b)):
                # A row says one = a + b·other, and its ratio is taken at the largest fish.
                ratio = slope + (_number(a) or 0) / (_positive(longest) or float("inf"))
                if ratio > 0:
                    ratios.append(ratio if other == "TL" else 1 / ratio)
        return ratios


def _length_type(cell: str) -> str:
    return "TL" if cell in _UNSTATED else cell.upper()


def _number(cell: str) -> float | None:
    try:
        return float(cell) if isfinite(float(cell)) else None
    except ValueError:
        return None


def _positive(cell: str) -> float | None:
    number = _number(cell)
    return number if number and number > 0 else None

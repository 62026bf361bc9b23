"""Small stores for the tests, and what they hold."""

import csv
import struct
import zlib
from collections import Counter
from pathlib import Path

from saurida.storage import notes, pulled, samples
from saurida.storage._log import stamp
from saurida.storage.sample import FIELDS, Sample
from saurida_host.sim.board import Simulator


def haul(root, *lengths, **fields):
    """A sample of species 12 in 1 cm classes, keyed fish by fish."""
    Path(root).mkdir(exist_ok=True)
    usual = {"date": 20261220, "station": 1, "species": 12, "width": 1000}
    sample = samples.create(Path(root).as_posix(), usual | fields)
    for length in lengths:
        sample.add_fish(round(1000 * length))
    return sample


def slot(kind, key, value):
    """As docs/internals/storage.md describes it."""
    body = struct.pack("<HI", kind << 13 | key, value)
    return body + struct.pack("<H", zlib.crc32(body) & 0xFFFF)


def old_haul(root, *lengths, counts=None, **fields):
    """As `haul`, in format 1: with no identity. It may begin with `counts`, as a pool did."""
    number = haul(root).number
    fields = {"date": 20261220, "station": 1, "species": 12, "width": 1000} | fields
    details = b"".join(
        slot(0, key, fields[name]) for key, name in enumerate(FIELDS) if fields.get(name)
    )
    start = b"".join(slot(3, i, count) for i, count in sorted((counts or {}).items()))
    Path(root, f"samples/{number:04}").write_bytes(slot(0, 0, 1) * 2 + details * 2 + start)
    Path(root, "index").unlink()
    sample = Sample(Path(root).as_posix(), number)
    for length in lengths:
        sample.add_fish(round(1000 * length))
    return sample


def old_pool(root, members, counts, extra=""):
    """A marked pool of format 1: a copy of its members' counts, and their stamps."""
    stamps = [f"{n}:{stamp(pulled.open_log(root, n).pieces())}" for n in members]
    number = old_haul(root, counts=counts).number
    notes.write(f"{root}/sources/{number:04}", {"members": " ".join(stamps), "extra": extra})
    return Sample(root, number)


def after(board, typed):
    """The words on a simulator's screen."""
    board.press(typed.replace(" ", ""))
    return " ".join(" ".join(board.chip.lines()).split())


def screen(root, typed=""):
    """The same, of one that has just been switched on."""
    shown = after(Simulator(root), typed)
    assert not Path(root, "errors.log").exists()
    return shown


def held(root):
    """Each sample's counts, by its number."""
    root = Path(root).as_posix()
    return {number: Sample(root, number).counts for number in samples.numbers(root)}


def files(folder):
    found = [path for path in Path(folder).rglob("*") if path.is_file() and path.name != ".lock"]
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in found}


def rows(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8").splitlines()))


def counted(folder, column="catch"):
    """What a spreadsheet would make of cruise.csv: the sum of the counted rows, by class."""
    total = Counter()
    for row in rows(folder / "cruise.csv"):
        if row["counted"] == "yes":
            total[float(row["lower"])] += float(row[column])
    return +total

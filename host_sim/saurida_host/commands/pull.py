"""saurida pull"""

import argparse
import shutil
import tempfile
from collections.abc import Callable
from datetime import date
from itertools import count
from pathlib import Path

from saurida.storage import exchange, samples
from saurida.storage.sample import Sample

from .. import store, usb
from ..output import note, warn


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = (
        "examples:\n  saurida pull --out cruise-12\n  saurida pull --store class1\n\n"
        "Nothing is deleted from the board, and no file here is overwritten."
    )
    add = parser.add_argument
    add("--out", type=Path, default=Path("samples"), metavar="DIR", help="default: %(default)s")
    source = parser.add_mutually_exclusive_group()
    usb.add_port_option(source)
    source.add_argument(
        "--store", type=Path, nargs="?", const=store.default(), metavar="DIR",
        help="read the simulator's samples, or a backup, instead of a board",
    )  # fmt: skip


def run(args: argparse.Namespace) -> None:
    if args.store:
        if not (args.store / "samples").is_dir():
            raise ValueError(f"{args.store} holds no samples")
        _export(args.store, args.out)
        return
    with tempfile.TemporaryDirectory() as temporary:
        with usb.stopped(args.port) as port:
            if "True" not in usb.mpremote(
                port, "exec", "import os; print('data' in os.listdir('/'))"
            ):
                raise ValueError(f"{port} holds no samples: Saurida has not run on it")
            usb.mpremote(port, "fs", "cp", "-r", ":data", ".", cwd=Path(temporary))
        copy = Path(temporary, "data")
        files = _contents(copy)
        backup = _place(args.out / f"backup-{date.today()}", lambda old: _contents(old) == files)
        if not backup.exists():
            shutil.copytree(copy, backup)
    note(f"Raw backup: {backup} (open it with saurida sim --store)")
    _export(backup, args.out)


def _contents(folder: Path) -> dict[Path, bytes]:
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def _place(wanted: Path, same: Callable[[Path], bool]) -> Path:
    """The first of name, name-2, name-3 ... that is free or already holds the same."""
    paths = (wanted.with_stem(f"{wanted.stem}-{n}") if n > 1 else wanted for n in count(1))
    return next(path for path in paths if not path.exists() or same(path))


def _keep(wanted: Path, data: bytes) -> tuple[Path, bool]:
    """Where the data is now, and whether it was there already."""
    path = _place(wanted, lambda old: old.read_bytes() == data)
    if path.exists():
        return path, True
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(data)
    return path, False


def _export(folder: Path, out: Path) -> None:
    root = folder.as_posix()
    numbers = samples.numbers(root)
    failed = []
    for number in numbers:
        try:
            sample = Sample(root, number)
        except ValueError as error:
            failed.append(str(error))
            continue
        if damaged := sample.verify():
            warn([f"sample {number} has {damaged} damaged record(s); all the others were read"])
        path, known = _keep(out / f"sample-{number:04}.csv", exchange.to_csv(sample).encode())
        print(f"{path}: {sample.total} fish" + (" (unchanged)" if known else ""))
    if (folder / "errors.log").exists():
        note(f"The firmware logged a fault: please report {folder / 'errors.log'}")
    if not numbers:
        note("There are no samples.")
    if failed:
        raise ValueError("not exported: " + "; ".join(failed))

"""Bring samples ashore: a raw backup, each sample as CSV, and the tables of the whole cruise."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from saurida.methods.slices import finish
from saurida.storage import pulled
from saurida.storage.shore import backup, folder

from ..link import usb
from ..messages import Message, Refusal
from ..output import note, warn
from . import backups, board

if TYPE_CHECKING:
    from saurida.storage.shore._streams import Progress

T = TypeVar("T")


def from_board(chosen_port: str | None, out: Path) -> Path:
    """Back its store up in `out`, and tell the board so. Returns the backup."""
    with tempfile.TemporaryDirectory() as temporary, usb.stopped(chosen_port) as port:
        copy = board.copy(port, Path(temporary))
        if not copy:
            raise Refusal(Message("pull.never_ran", port=port))
        saved = _back_up(copy, out)
        with _marking():
            board.mark_pulled(port, (saved / "pulled").read_bytes())
    return saved


def from_folder(store: Path, out: Path) -> Path:
    """The same for the simulator's store, or for a backup, which is checked and left as it is."""
    is_backup = (store / "checksums").is_file()
    if not (is_backup or (store / "samples").is_dir()):
        raise Refusal(Message("pull.no_samples", store=store))
    if out.resolve() == store.resolve():
        raise Refusal(Message("pull.into_itself", store=store))
    warn(backup.check(store.as_posix()))
    if store.resolve() in [path.resolve() for path in backups.within(out)]:
        return store

    def is_out(parent: str, names: list[str]) -> list[str]:
        return [n for n in names if n[0] == "." or Path(parent, n).resolve() == out.resolve()]

    with tempfile.TemporaryDirectory() as temporary:
        # A copy, so that a simulator that is running cannot come between a log and its stamp.
        copy = shutil.copytree(store, Path(temporary, "copy"), ignore=is_out)
        saved = _back_up(copy, out)
    if not is_backup:
        with _marking():
            pulled.mark(store.as_posix(), {"pulled": (saved / "pulled").read_bytes()})
    return saved


def export(source: Path, out: Path) -> None:
    """Write the CSV files of a backup in `out`. The tables take in the other backups there too."""
    found = _finish(folder.exporting(source.as_posix(), out.as_posix(), source.name), out)
    warn(found.warnings)
    for other, numbers in found.added.items():
        names = [f"{a} (as {b})" if a != b else str(a) for a, b in numbers.items()]
        note(
            f"The tables also hold sample(s) {', '.join(names)} of {other}."
            " To leave those out, pull into a new folder."
        )
    for name, aside in found.kept.items():
        note(f"The {name} that was here is kept as {out / aside}")
    for number, version, fish, is_new in found.samples:
        path = out / folder.sample_name(number, version)
        print(f"{path}: {fish} fish" + ("" if is_new else " (unchanged)"))
    note(f"The whole cruise: {', '.join(folder.TABLES)} in {out} (try saurida status {out})")
    if (source / "errors.log").exists():
        note(f"The firmware logged a fault: please report {source / 'errors.log'}")
    if not (found.samples or found.failed):
        note("There are no samples.")
    if found.failed:
        warn(found.unmerged)
        raise Refusal(Message("pull.not_exported", causes="; ".join(found.failed)))
    if found.unmerged:
        warn(found.unmerged[1:])
        raise Refusal(found.unmerged[0])


@contextmanager
def _marking() -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        warn([Message("pull.not_marked", cause=error)])


def _back_up(store: Path, out: Path) -> Path:
    out.mkdir(parents=True, exist_ok=True)
    work = folder.backing_up(store.as_posix(), out.as_posix(), str(date.today()))
    return out / _finish(work, out)


def _finish(work: "Progress[T]", out: Path) -> T:
    try:
        return finish(work)
    except folder.WriteError as error:
        path, cause = out / Path(error.path).name, error.cause.strerror
        raise Refusal(Message("pull.not_written", path=path, cause=cause)) from None

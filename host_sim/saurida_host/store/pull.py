"""Bring samples ashore: a raw backup, each sample as CSV, and the tables of the whole cruise."""

import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path

from saurida.storage import pulled
from saurida.storage.shore import backup, changes, restore, tables

from ..link import usb
from ..messages import Message, Refusal
from ..output import note, warn
from . import backups, board

_TABLES = "cruise.csv", "fish.csv", "species.csv"


def from_board(chosen_port: str | None, out: Path) -> Path:
    """Back its store up in `out`, and tell the board so. Returns the backup."""
    with tempfile.TemporaryDirectory() as temporary, usb.stopped(chosen_port) as port:
        copy = board.copy(port, Path(temporary))
        if not copy:
            raise Refusal(Message("pull.never_ran", port=port))
        files = backup.files(copy.as_posix())
        saved = backups.save(files, out)
        with _marking():
            board.mark_pulled(port, files["pulled"])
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

    def is_out(folder: str, names: list[str]) -> list[str]:
        return [n for n in names if n[0] == "." or Path(folder, n).resolve() == out.resolve()]

    with tempfile.TemporaryDirectory() as temporary:
        # A copy, so that a simulator that is running cannot come between a log and its stamp.
        copy = shutil.copytree(store, Path(temporary, "copy"), ignore=is_out)
        files = backup.files(copy.as_posix())
    saved = backups.save(files, out)
    if not is_backup:
        with _marking():
            pulled.mark(store.as_posix(), files)
    return saved


def export(source: Path, out: Path) -> None:
    """Write the CSV files of a backup in `out`. The tables take in the other backups there too."""
    found = tables.export(source.as_posix())
    warn(found.warnings)
    whole, unmerged = _with_other_backups(source, out, found)
    said = {str(warning) for warning in found.warnings}
    warn([warning for warning in whole.warnings if str(warning) not in said])
    places = {name: _place(out / name, found.files[name]) for name in found.measured}
    new = {path: found.files[name] for name, path in places.items() if not path.exists()}
    _write_all(new | _renewing(out, {name: whole.files[name] for name in _TABLES}))
    for name, path in places.items():
        print(f"{path}: {found.measured[name]} fish" + ("" if path in new else " (unchanged)"))
    note(f"The whole cruise: {', '.join(_TABLES)} in {out} (try saurida status {out})")
    if (source / "errors.log").exists():
        note(f"The firmware logged a fault: please report {source / 'errors.log'}")
    if not (found.measured or found.failed):
        note("There are no samples.")
    if found.failed:
        warn(unmerged)
        raise Refusal(Message("pull.not_exported", causes="; ".join(found.failed)))
    if unmerged:
        warn(unmerged[1:])
        raise Refusal(unmerged[0])


@contextmanager
def _marking() -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        warn([Message("pull.not_marked", cause=error)])


def _with_other_backups(
    source: Path, out: Path, own: tables.Tables
) -> tuple[tables.Tables, list[Message]]:
    """The tables of every backup in `out`, and what they had to leave out.

    Samples that were pulled here and then cleared, or on another board, are of the cruise.
    """
    others = [path for path in backups.within(out) if path.resolve() != source.resolve()]
    unmerged: list[Message] = []
    if not others:
        return own, unmerged
    with tempfile.TemporaryDirectory() as temporary:
        root = shutil.copytree(source, Path(temporary, "all"))
        for other in others:
            try:
                plan = restore.plan(other.as_posix(), root.as_posix())
            except ValueError as error:
                warn([Message("pull.backup_left_out", backup=other.name, cause=error)])
                continue
            changes.apply(root.as_posix(), plan.changes)
            if plan.failed:
                causes = "; ".join(plan.failed)
                unmerged.append(Message("pull.not_merged", backup=other.name, causes=causes))
            if plan.added:
                names = [f"{a} (as {b})" if a != b else str(a) for a, b in plan.added.items()]
                note(
                    f"The tables also hold sample(s) {', '.join(names)} of {other.name}."
                    " To leave those out, pull into a new folder."
                )
        return tables.export(root.as_posix()), unmerged


def _place(wanted: Path, data: bytes) -> Path:
    """The first of name, name-2, name-3 ... that is free or already holds the same."""
    paths = (wanted.with_stem(f"{wanted.stem}-{n}") if n > 1 else wanted for n in count(1))
    return next(path for path in paths if not path.exists() or path.read_bytes() == data)


def _renewing(out: Path, latest: dict[str, bytes]) -> dict[Path, bytes]:
    """What to write. A table is the latest under its own name, and the last goes to earlier/."""
    files = {}
    for name, data in latest.items():
        old = (out / name).read_bytes() if (out / name).exists() else None
        if old is not None and old != data:
            aside = _place(out / "earlier" / name, old)
            files[aside] = old
            note(f"The {name} that was here is kept as {aside}")
        if old != data:
            files[out / name] = data
    return files


def _write_all(files: dict[Path, bytes]) -> None:
    """None gets its name until all are whole, since a table that is cut reads as fewer fish."""
    drafts = {path: path.with_name(f".{path.name}.unfinished") for path in files}
    try:
        for path, draft in drafts.items():
            try:
                backups.write_durably(draft, files[path])
            except OSError as error:
                raise Refusal(
                    Message("pull.not_written", path=path, cause=error.strerror)
                ) from None
        for path, draft in drafts.items():
            draft.replace(path)
    finally:
        for draft in drafts.values():
            draft.unlink(missing_ok=True)

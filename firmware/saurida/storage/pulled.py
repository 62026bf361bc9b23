"""Which samples have a copy elsewhere. The file `pulled` has each log's stamp as it was copied."""

from . import _files, notes, pools
from ._log import Log, is_stored, stamp, stamped_slots

__all__ = ["is_unchanged", "mark", "open_log", "stamp_of", "unchanged"]


def mark(root: str, backup: dict[str, bytes]) -> None:
    """Call it once the files of `shore.backup.files` are safe elsewhere."""
    notes.read(root + "/pulled")  # refuses a newer format
    if _files.read(root + "/pulled") == backup["pulled"]:
        return
    try:
        _files.replace(root + "/pulled", backup["pulled"])
    except _files.StorageError as error:
        if not error.message or error.message.key != "storage.flash_full":
            raise
        for name in "index", "pulled":  # a full board needs this most, and these can be made again
            _files.remove(root + "/" + name)
        _files.replace(root + "/pulled", backup["pulled"])


def unchanged(root: str) -> list[int]:
    """The samples that were pulled, and have not changed since."""
    stamps = notes.read(root + "/pulled")
    stored = [name for name in _files.names(root + "/samples") if name in stamps]
    found = [int(name) for name in stored if _has_stamp(root, int(name), stamps[name])]
    pooled = pools.numbers(root)
    return sorted([n for n in found if n not in pooled or is_unchanged(root, n)])


def is_unchanged(root: str, number: int) -> bool:
    """A pool has changed if any of its members has."""
    members = [n for n in pools.within(root, number) if is_stored(root, n)]
    return all(_has_stamp(root, n, stamp_of(root, n)) for n in [number] + members)


def stamp_of(root: str, number: int) -> str:
    """ "" if it was never pulled."""
    return notes.find(root + "/pulled", "%04d" % number)


def open_log(root: str, number: int) -> Log:
    """A log that is shorter than when it was pulled has been cut."""
    log = Log(root, number)
    log.expect(stamped_slots(stamp_of(root, number)))
    return log


def _has_stamp(root: str, number: int, known: str) -> bool:
    log = Log(root, number)
    log.expect(stamped_slots(known))
    return len(log) == stamped_slots(known) and stamp(log.pieces()) == known

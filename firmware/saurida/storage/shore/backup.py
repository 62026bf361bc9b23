"""A raw copy of a store, with a list of checksums to tell whether the copy is whole."""

from saurida.messages import Message
from saurida.methods.slices import finish

from .. import _files, notes, pools, pulled
from .._log import stamp
from ._streams import Sum, Writer, copying, is_folder, summing

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._streams import Progress

_LEFT_OUT = "checksums", "index", "pulled"  # made anew, or only a shortcut
_LINE = 36  # bytes, in the checksums of a usual sample


def files(root: str) -> dict[str, bytes]:
    """Each file by its path in the backup, all in RAM."""
    found = {path: _files.read(root + "/" + path) for path in _paths(root)}
    found.update(finish(describing(root)))
    return found


def describing(root: str) -> "Progress[dict[str, bytes]]":
    """The two files that a backup adds: `pulled`, with the stamps of its logs, and `checksums`."""
    numbers = pools.in_use(root)
    stamps = bytearray(notes.encode({}))
    for at, number in enumerate(numbers):
        stamps += notes.line("%04d" % number, stamp(pulled.open_log(root, number).pieces()))
        yield at / len(numbers) / 2
    own = Sum()
    own.add(bytes(stamps))
    paths = sorted(_paths(root) + ["pulled"])
    sums = bytearray(notes.encode({}))
    for at, path in enumerate(paths):
        known = str(own) if path == "pulled" else (yield from summing(root + "/" + path))
        sums += notes.line(path, known)
        yield 0.5 + at / len(paths) / 2
    sums += notes.line("~files", str(len(paths)))  # last, so a list that was cut short lacks it
    return {"pulled": bytes(stamps), "checksums": bytes(sums)}


def writing(root: str, folder: str, added: dict[str, bytes]) -> "Progress[None]":
    """Copy a store, with the files that are `added` to it."""
    for name in sorted(added):
        with Writer(folder + "/" + name) as writer:
            writer.add(added[name])
    paths = _paths(root)
    for at, path in enumerate(paths):
        yield from copying(root + "/" + path, folder + "/" + path)
        yield at / len(paths)


def check(folder: str) -> list[Message]:
    """What is missing from a backup, or differs. One that has no list cannot be checked."""
    return finish(checking(folder))


def checking(folder: str) -> "Progress[list[Message]]":
    if _files.size(folder + "/checksums") < 0:
        return []
    faults = []
    listed, count, total = "", 0, _files.size(folder + "/checksums") / _LINE
    for path, known in notes.items(folder + "/checksums"):
        if path in ("damaged", "~files"):
            listed = known if path == "~files" else listed
            continue
        count += 1
        size, was = _files.size(folder + "/" + path), int(known.split()[0])
        if size < 0:
            faults.append(Message("backup.file_lost", path=path))
        elif size < was:
            faults.append(Message("backup.file_cut", path=path, size=size, was=was))
        elif (yield from summing(folder + "/" + path)) != known:
            faults.append(Message("backup.file_changed", path=path))
        yield min(1, count / total)
    return ([] if listed == str(count) else [Message("backup.list_damaged")]) + faults


def within(folder: str) -> list[str]:
    """A pulled folder's backups by name, newest first: backup-DATE, backup-DATE-2 and so on."""
    found = []
    for name in _files.names(folder):
        kind, *parts = name.split("-")
        dated = [len(part) for part in parts[:3]] == [4, 2, 2] and len(parts) <= 4
        if kind == "backup" and dated and all([part.isdigit() for part in parts]):
            found.append((name[:17], int(name[18:] or 1), name))
    return [name for _, _, name in sorted(found, reverse=True) if is_folder(folder + "/" + name)]


def next_name(folder: str, date: str) -> str:
    """One that is newest, though the `date` may be earlier than the last: a board has no clock."""
    name, count = "backup-" + date, 0
    for newest in within(folder)[:1]:
        if newest[:17] >= name:
            name, count = newest[:17], int(newest[18:] or 1)
    while True:
        count += 1
        free = name + ("-%d" % count if count > 1 else "")
        if _files.size(folder + "/" + free) < 0:
            return free


def _paths(root: str) -> list[str]:
    """A store is files, and folders of files."""
    paths = []
    for name in _kept(root):
        if is_folder(root + "/" + name):
            paths += [name + "/" + inner for inner in _kept(root + "/" + name)]
        elif name not in _LEFT_OUT:
            paths.append(name)
    return sorted([path for path in paths if not is_folder(root + "/" + path)])


def _kept(folder: str) -> list[str]:
    """Not hidden files, nor those that a power cut left half made."""
    return [name for name in _files.names(folder) if name[0] != "." and name[-4:] != ".new"]

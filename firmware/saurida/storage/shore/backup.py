"""A raw copy of a store, with a list of checksums to tell whether the copy is whole."""

import os
from binascii import crc32

from saurida.messages import Message

from .. import _files, notes, pools, pulled
from .._log import stamp

_LEFT_OUT = "checksums", "index", "pulled"  # made anew, or only a shortcut


def files(root: str) -> dict[str, bytes]:
    """Each file by its path in the backup. The backup's `pulled` has the stamps of its own logs."""
    found = {path: _files.read(root + "/" + path) for path in _paths(root)}
    logs = {"%04d" % number: pulled.open_log(root, number) for number in pools.in_use(root)}
    found["pulled"] = notes.encode({name: stamp(log.pieces()) for name, log in logs.items()})
    sums = {path: _sum(data) for path, data in found.items()}
    # "~" sorts last, so a list that was cut short lacks its total.
    sums["~files"] = str(len(found))
    found["checksums"] = notes.encode(sums)
    return found


def check(folder: str) -> list[Message]:
    """What is missing from a backup, or differs. One that has no list cannot be checked."""
    if _files.size(folder + "/checksums") < 0:
        return []
    sums = notes.read(folder + "/checksums")
    sums.pop("damaged", "")
    listed = sums.pop("~files", "")
    faults = [] if listed == str(len(sums)) else [Message("backup.list_damaged")]
    for path in sorted(sums):
        size, was = _files.size(folder + "/" + path), int(sums[path].split()[0])
        if size < 0:
            faults.append(Message("backup.file_lost", path=path))
        elif size < was:
            faults.append(Message("backup.file_cut", path=path, size=size, was=was))
        elif _sum(_files.read(folder + "/" + path)) != sums[path]:
            faults.append(Message("backup.file_changed", path=path))
    return faults


def _sum(data: bytes) -> str:
    return "%d %08x" % (len(data), crc32(data))


def _paths(root: str) -> list[str]:
    """A store is files, and folders of files."""
    paths = []
    for name in _kept(root):
        if _is_folder(root + "/" + name):
            paths += [name + "/" + inner for inner in _kept(root + "/" + name)]
        elif name not in _LEFT_OUT:
            paths.append(name)
    return sorted([path for path in paths if not _is_folder(root + "/" + path)])


def _kept(folder: str) -> list[str]:
    """Not hidden files, nor those that a power cut left half made."""
    return [name for name in _files.names(folder) if name[0] != "." and name[-4:] != ".new"]


def _is_folder(path: str) -> bool:
    return bool(os.stat(path)[0] & 0x4000)

"""Which samples a pool refers to. It copies no fish, so it follows their corrections.

A member that is deleted is only hidden, for as long as a pool refers to it.
"""

from . import _files, notes
from ._log import KEPT, path_of

__all__ = []


def references(root: str, number: int) -> dict[int, str]:
    """Each member's identity, or in format 1 its stamp, by its number. Nothing unless a pool."""
    return notes.by_number(notes.read(path_of(root, "pools", number)).get("members", ""))


def encode(members: dict[int, str]) -> bytes:
    return notes.encode({"members": notes.joined(members)})


def is_damaged(root: str, number: int) -> bool:
    return _files.size(path_of(root, "pools", number)) >= 0 and not references(root, number)


def within(root: str, number: int) -> set[int]:
    """A pool's members, and theirs."""
    found = set(references(root, number))
    for member in list(found):
        found |= within(root, member)
    return found


def numbers(root: str) -> list[int]:
    """A power cut can leave among them that of a pool whose log is gone, or was never written."""
    return _files.numbers_in(root + "/pools")


def holding(root: str, member: int) -> list[int]:
    """The pools in view that count a sample's fish."""
    shown = [n for n in numbers(root) if _files.size(path_of(root, "samples", n)) >= 0]
    return [pool for pool in shown if member in within(root, pool)]


def hidden(root: str) -> list[int]:
    """The samples that were deleted while a pool referred to them."""
    names = _files.names(root + "/samples")
    return sorted([int(name[:4]) for name in names if name[4:] == KEPT and name[:4] not in names])


def in_use(root: str) -> list[int]:
    """Every sample whose fish count: those in view, and the hidden members of their pools."""
    names = _files.names(root + "/samples")
    shown = {int(name) for name in names if name.isdigit()}
    kept = {int(name[:4]) for name in names if name[4:] == KEPT}
    held: set[int] = set()
    for pool in numbers(root) if kept else ():
        if is_damaged(root, pool):
            held |= kept  # any of them may have been its members
        elif pool in shown:
            held |= within(root, pool)
    return sorted(shown | (kept & held))

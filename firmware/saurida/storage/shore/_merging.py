"""One log from two copies of a sample, either of which may have been added to.

Restoring ends a log with the mark of a new, random branch. So what is keyed into a copy is told
from what is keyed into the original, even if both are fish of one length. A slot's address is its
branch and its place in that, and is the same in every copy that has it.
"""

from .._identity import random_words
from .._log import (
    ANY_FISH,
    BRANCH,
    BRANCH_OFFSET,
    COUNT,
    DAMAGED,
    FIELD,
    MARK,
    UNDO,
    decode,
    encode,
)
from ._matching import Comparison

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    Address = tuple[int, int]
    # Kind, key and value; and the slot that it undoes or replaces, which those then leave out.
    Record = tuple[int, int, int, Address | None]

_FURTHEST_BACK = 8191  # slots, that a changed fish's key can name


class ConflictError(Exception):
    """Both copies changed the same thing, or nothing shows which entries are whose."""


class _Addressed:
    """A log's `records` by their addresses, those in `order`, and the slot that each is `at`."""

    def __init__(self, log: bytes) -> None:
        self.order: list[Address] = []
        self.records: dict[Address, Record] = {}
        self.at: dict[Address, int] = {}
        addresses: dict[int, Address] = {}
        branch = offset = 0
        for at in range(len(log) // 8):
            kind, key, value = decode(log, 8 * at)
            if (kind, key) == (MARK, BRANCH):
                branch = value
            elif (kind, key) == (MARK, BRANCH_OFFSET):
                offset = value
            else:
                addresses[at] = address = branch, offset
                offset += 1
                self.order.append(address)
                self.at[address] = at
                self.records[address] = kind, key, value, None
                if kind == UNDO:
                    self.records[address] = kind, key, 0, addresses.get(value)
                elif kind in ANY_FISH and key:
                    self.records[address] = kind, 0, value, addresses.get(at - key)


def new_branch(salt: int) -> bytes:
    """What ends the log of a copy, so that it is ready to be added to."""
    return _mark((random_words(salt)[0], 0))


def merged(ours: bytes, theirs: bytes, class_of: "Callable[[int], int]") -> bytes:
    """Ours, mended from theirs where it is damaged, and then whatever only theirs has.

    Neither may end in an empty branch.
    """
    if ours.startswith(theirs):
        return ours
    if theirs.startswith(ours):
        return theirs
    both = Comparison(ours, theirs)
    shared = 8 * both.slots
    start = b"".join(
        [
            (theirs if decode(ours, at) == DAMAGED != decode(theirs, at) else ours)[at : at + 8]
            for at in range(0, shared, 8)
        ]
    )
    if not both.forked:
        return start + ours[shared:] + theirs[shared:]
    for log in ours, theirs:
        if any([decode(log, at) == DAMAGED for at in range(shared, len(log), 8)]):
            raise ConflictError  # it may have been the mark of a branch
    return _joined(start + ours[shared:], start + theirs[shared:], class_of)


def _joined(our_log: bytes, their_log: bytes, class_of: "Callable[[int], int]") -> bytes:
    ours, theirs = _Addressed(our_log), _Addressed(their_log)
    if any([ours.records.get(at, record) != record for at, record in theirs.records.items()]):
        raise ConflictError
    new = [address for address in theirs.order if address not in ours.records]
    own = [address for address in ours.order if address not in theirs.records]
    _check(_Changes(ours, own, class_of), _Changes(theirs, new, class_of))
    log = bytearray(our_log)
    following = None
    for address in new:
        if address != following:
            log += _mark(address)
        following = address[0], address[1] + 1
        kind, key, value, target = theirs.records[address]
        ours.at[address] = len(log) // 8
        if target and kind == UNDO:
            value = ours.at[target]
        elif target:
            key = ours.at[address] - ours.at[target]
        if key > _FURTHEST_BACK or (kind == UNDO and not target):
            raise ConflictError
        log += encode(kind, key, value)
    return bytes(log)


class _Changes:
    """What some of a log's records did: the classes that they `counted` or `touched` in any way."""

    def __init__(
        self, log: _Addressed, addresses: "list[Address]", class_of: "Callable[[int], int]"
    ) -> None:
        self.counted: set[int] = set()
        self.touched: set[int] = set()
        self.undone: set[Address] = set()
        self.fields: dict[int, int] = {}
        for address in addresses:
            kind, key, value, target = log.records[address]
            if kind == UNDO and target:
                self.undone.add(target)
                kind, key, value, _ = log.records[target]
            if kind == FIELD:
                self.fields[key] = value
            elif kind == COUNT:
                self.counted.add(key)
                self.touched.add(key)
            elif kind in ANY_FISH:
                self.touched.add(class_of(value))


def _check(ours: _Changes, theirs: _Changes) -> None:
    """A count says how many its class has in all, so nothing else may have happened to that."""
    if (
        ours.undone & theirs.undone
        or ours.counted & theirs.touched
        or theirs.counted & ours.touched
    ):
        raise ConflictError
    if any([theirs.fields.get(key, value) != value for key, value in ours.fields.items()]):
        raise ConflictError


def _mark(address: "Address") -> bytes:
    return encode(MARK, BRANCH, address[0]) + encode(MARK, BRANCH_OFFSET, address[1])

"""A log's bytes, as a recipe: they are read a piece at a time, and only when they are needed."""

from .. import pulled
from .._log import BRANCH, MARK, decode, stamp

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator


class Slots:
    """The first `count` slots of a store's log, and then the bytes of `tail`."""

    def __init__(self, root: str = "", number: int = 0, count: int = 0, tail: bytes = b"") -> None:
        self._root, self._number, self._count, self._tail = root, number, count, tail

    def __len__(self) -> int:
        return self._count + len(self._tail) // 8

    def pieces(self) -> "Iterator[bytes]":
        left = 8 * self._count
        for piece in pulled.open_log(self._root, self._number).pieces() if left else ():
            yield piece[:left]
            left -= len(piece)
            if left <= 0:
                break
        yield self._tail

    def whole(self) -> bytes:
        return b"".join(list(self.pieces()))

    def stamp(self) -> str:
        return stamp(self.pieces())

    def first(self, count: int) -> "Slots":
        more = self._tail[: 8 * max(0, count - self._count)]
        return Slots(self._root, self._number, min(count, self._count), more)

    def followed_by(self, slots: bytes) -> "Slots":
        return Slots(self._root, self._number, self._count, self._tail + slots)

    def entries(self) -> "Slots":
        """Without a last branch that has nothing in it."""
        at = len(self) - 2
        if at <= 0:
            return self
        if at >= self._count:
            slot = decode(self._tail, 8 * (at - self._count))
        else:
            slot = pulled.open_log(self._root, self._number).slot(at)
        return self.first(at) if slot[:2] == (MARK, BRANCH) else self

    def begins_with(self, other: "Slots") -> bool:
        return self.first(len(other)).stamp() == other.stamp()

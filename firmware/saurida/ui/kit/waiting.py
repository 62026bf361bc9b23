"""Long work: it shows that it is going on, and D stops it."""

from .collecting import keep_a_gap
from .frame import Frame
from .text import WIDTH

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator, Iterator

    from .frame import Panel, Screen, T

_SLICES_A_DOT = 8


def wait_for(
    panel: "Panel", title: str, work: "Generator[float | None, None, T]"
) -> "Screen[T | None]":
    """The work's result, or None on D. Each slice yields the share that is done, if it knows."""
    frame = Frame(title, "Working", "", "D:stop")
    job = _Job(work)
    try:
        while not job.ended:
            panel.task = job.slice()  # when it ends we are sent "", unless a key comes first
            if (yield frame) == "D":
                return None
            if job.bar != frame.lines[2]:  # a new frame costs a redraw
                frame = Frame(title, "Working", job.bar, "D:stop")
    finally:
        panel.task = None
    if not isinstance(job.ended, StopIteration):
        raise job.ended
    result: T = job.ended.value
    return result


class _Job:
    """Its slices run as the panel's task. Under the open screens they could overflow the stack."""

    def __init__(self, work: "Generator[float | None, None, object]") -> None:
        self.bar = ""
        self.ended: Exception | None = None
        self._work = work
        self._slices = 0

    def slice(self) -> "Iterator[None]":
        self._slices += 1
        try:
            self.bar = _bar(next(self._work), self._slices)
        except Exception as end:
            self.ended = end
        if self._slices == 1:  # it has now loaded its code
            keep_a_gap()
        yield from ()


def announce(panel: "Panel", title: str) -> "Screen[None]":
    """Before work that is not in slices, and so cannot be stopped."""
    panel.task = iter(())
    yield Frame(title, "Working")
    panel.task = None


def _bar(share: "float | None", slices: int) -> str:
    if share is None:
        return "." * (1 + slices // _SLICES_A_DOT % WIDTH)
    done = int(share * (WIDTH - 2))
    return "[" + "=" * done + " " * (WIDTH - 2 - done) + "]"

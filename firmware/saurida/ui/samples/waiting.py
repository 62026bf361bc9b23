"""Work on many samples, which can take a Pico some seconds."""

from ..kit.waiting import wait_for

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator

    from ..kit.frame import Panel, Screen, T

_AT_ONCE = 8  # slices that are not worth a frame


def work_through(
    panel: "Panel", title: str, work: "Generator[float | None, None, T]", at_once: int = _AT_ONCE
) -> "Screen[T | None]":
    """The work's result, or None if the user stops it, which is only ever between two slices."""
    try:
        for _ in range(at_once):
            next(work)
    except StopIteration as end:
        result: T = end.value
        return result
    return (yield from wait_for(panel, title, work))

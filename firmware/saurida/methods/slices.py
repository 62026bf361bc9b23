"""Long work is a generator that yields between slices, so that the handheld can attend to keys."""

__all__ = ["finish"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator
    from typing import TypeVar

    T = TypeVar("T")
    Work = Generator[None, None, T]


def finish(work: "Generator[object, None, T]") -> "T":
    """Do all the slices at once, and return the result."""
    try:
        while True:
            next(work)
    except StopIteration as end:
        result: T = end.value
        return result

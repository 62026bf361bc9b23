"""Getting fish into a sample, and correcting them."""

from saurida.messages import Message, Refusal
from saurida.methods.outliers import doubt

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Literal

    from saurida.storage.sample import Entry, Sample

    Limit = Literal["linf", "smallest", "largest"]

_LIMITS: "tuple[Limit, ...]" = "linf", "smallest", "largest"


def length_warning(
    sample: "Sample", stock_value: "Callable[[Limit], float | None]", length: int, width: int = 0
) -> str:
    """Why a length may be a typing error, or "". With a `width`, it is a class's lower limit."""
    counts = sample.counts or [0]
    smallest, largest = sample.lower(min(counts)), sample.lower(max(counts) + 1)
    linf, low, high = [round(1000 * (stock_value(name) or 0)) for name in _LIMITS]
    if length < low < length + width:
        low = length  # the range begins within this class
    return doubt(length, smallest, largest, sample.total, linf, (low, high))


def undo(sample: "Sample", shown: "tuple[int, int, int, int]") -> None:
    """`shown` is the `last_entry` that the user agreed to take back."""
    if sample.last_entry() != shown:
        raise Refusal(Message("deck.changed_briefly"))
    sample.undo()


def replace_count(sample: "Sample", i: int, count: int, shown: int) -> None:
    """`shown` is the count that the user saw, and means to replace."""
    if sample.counts.get(i, 0) != shown:
        raise Refusal(Message("deck.changed_briefly"))
    sample.set_count(i, count)


def correct(sample: "Sample", fish: "Entry", length: int, mature: "bool | None") -> None:
    """Change one of its `entries`, or with no length strike it out."""
    fish.mature = mature
    sample.correct(fish, length)

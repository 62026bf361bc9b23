"""What the screens share: the sample in hand, its stock's values, and the last results."""

from saurida.messages import Message, Refusal
from saurida.methods.binning import classes
from saurida.methods.values import QUANTITIES, Units
from saurida.storage.sample import UNITS
from saurida.storage.settings import Settings

from .kit.frame import Panel

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Iterator
    from typing import Literal, Protocol

    from saurida.actions.hauls import Choice, Hauls
    from saurida.methods.stock import Stock
    from saurida.methods.trips import Pooled, Trip
    from saurida.methods.values import Values
    from saurida.storage.sample import Sample

    from .kit.frame import Screen

    Catches = tuple[list[float], list[float]]
    Action = Callable[["Session"], Screen[None]]  # what a menu's item leads to

    class Slot(Protocol):
        """A board's slot for a memory card, whose files are in `folder` while it is mounted."""

        folder: str

        def mount(self) -> str:
            """ "", or what is wrong with the card: absent, not_fat, unformatted or failed."""

        def failed(self) -> bool:
            """Whether the card has stopped answering."""

        def unmount(self) -> None: ...


MANY_CLASSES = 60  # more need a tightly packed heap, and keeping it so slows all long work


class Session(Panel):
    """It lasts until the power goes or a fault is caught, and holds nothing that flash lacks."""

    def __init__(self, root: str, self_test: "Callable[[], None] | None" = None) -> None:
        super().__init__()
        self.root = root
        self.self_test = self_test
        self.card: Callable[[], Slot] | None = None
        self.closed_a_haul = False  # and has not been offered the card yet
        self.settings = Settings(root)
        self.sample: Sample | None = None
        self.demo: Catches | None = None  # stands in for the sample, and is never stored
        self.stock: dict[str, str] = {}  # as typed
        self.carried: dict[str, str] = {}  # results on offer as later inputs
        # Which samples results are of; and while one is on show, their fish and their maturity.
        self.choice: Choice | Literal["default", "this"] = "default"
        self.hauls: Hauls | None = None  # stands in for the sample
        self.maturity: tuple[Values | None, list[Message]] | None = None

    def current(self) -> "Sample":
        if not self.sample:
            raise Refusal(Message("inputs.no_sample"))
        return self.sample

    def unit(self) -> str:
        return UNITS[self.sample.unit] if self.sample else "cm"

    def per(self) -> str:
        """The time unit of the stock's rates."""
        return self.stock.get("per", "year")

    def value(self, name: str) -> "float | None":
        """One of the stock's numbers. Lengths come in the sample's unit."""
        quantity = QUANTITIES[name]
        if quantity.key not in self.stock:
            return None
        stored, wanted = Units(self.stock.get("unit")), Units(self.unit())
        return quantity.converted(float(self.stock[quantity.key]), stored, wanted)

    def given(self) -> "Stock":
        from saurida.actions.stock import as_stock

        return as_stock(self.stock, self.unit(), self.maturity[0] if self.maturity else None)

    def word(self, message: object) -> str:
        """A message about one of the stock's values names the menu that has them."""
        from saurida.methods.remedies import with_remedy

        if isinstance(message, Refusal):
            message = message.message or message
        about = message.about if isinstance(message, Message) else ()
        is_a_value = any([name.replace("_error", "") in QUANTITIES for name in about])
        return with_remedy(str(message), "Stock values" if is_a_value else "")

    def measured(self) -> float:
        """The number of fish measured, which sets the width of an interval."""
        if self.hauls:
            return self.hauls.pooled.measured()
        return sum(self.demo[1]) if self.demo else self.current().measured

    def trips(self) -> "Pooled | Iterator[Trip] | None":
        """The fish of `catches`, by trip. Nothing is known of the demo's trips."""
        from saurida.actions.hauls import alone

        if self.hauls:
            return self.hauls.pooled
        return None if self.demo else alone(self.current())

    def catches(self) -> "Catches":
        """The class limits and the raised catches. Refuses if there are no fish.

        The last class has no upper limit if it is a plus group.
        """
        if self.demo:
            return self.demo
        if self.hauls:
            return self.hauls.catches()
        sample = self.current()
        if not sample.counts:
            raise Refusal(Message("inputs.no_fish_yet"))
        limits, catches = classes(sample.counts, sample.width, sample.origin)
        limits.append(sample.lower(max(sample.counts) + 1) / 1000)
        if sample.is_raised():
            raised, first = sample.catches(), min(sample.counts)
            catches = [raised.get(first + i, 0) / 1000 for i in range(len(catches))]
        return limits, catches

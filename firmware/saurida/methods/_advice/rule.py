"""A way to fish a fitted stock: a minimum size, and a multiple of today's effort."""

from .._status.per_recruit import logistic

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .._status.per_recruit import Steady

BLUR = 0.06  # of the size, from half of the fish being kept to 95 %: nobody sorts exactly


class Rule:
    """`deaths` is the share of the undersized fish that the gear meets which die all the same.

    The gear stays as it is. So a gill net gains little from the fish that outgrow it.
    """

    def __init__(self, size: float = 0, effort: float = 1, deaths: float = 0) -> None:
        self.size = size
        self.effort = effort
        self.deaths = deaths

    def kept(self, length: float) -> float:
        return logistic(length, self.size, BLUR * self.size) if self.size else 1.0

    def landing(self, f: float, length: float) -> float:
        """What today's F at a length becomes, of fish that are landed."""
        return self.effort * f * self.kept(length)

    def killing(self, f: float, length: float) -> float:
        """The same of all that die."""
        return self.effort * f * (self.deaths + (1 - self.deaths) * self.kept(length))

    def fishing(self, stock: "Steady") -> list[float]:
        return [self.killing(f, length) for f, length in zip(stock.total_fishing(), stock.lengths)]

    def landed(self, stock: "Steady", present: list[float]) -> float:
        """The weight that it lands from the fish present in each cell, in proportion."""
        cells = zip(stock.total_fishing(), stock.lengths, present)
        return stock.weight([self.landing(f, length) * fish for f, length, fish in cells])

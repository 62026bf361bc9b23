"""A stock's values: setting them, and asking what a result still lacks.

`typed` is the values as they are on flash: text, by key, with their `unit` and `per`.
"""

from saurida.messages import Message, Refusal
from saurida.methods.stock import Stock
from saurida.methods.values import LENGTH, TABLE, read, resolve
from saurida.storage import stocks

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.values import Values
    from saurida.storage.sample import Sample


def set_values(
    root: str, sample: "Sample | None", typed: dict[str, str], changes: dict[str, str], unit: str
) -> dict[str, str]:
    """The values as changed, once they are on flash. With no sample they are not stored.

    "" removes a value. A length is in `unit`, unless a unit comes with it.
    """
    over = {"per": typed.get("per", "year")}
    if any([quantity.dimension == LENGTH and quantity.key in changes for quantity in TABLE]):
        over["unit"] = unit
    over.update(changes)
    values = stocks.overlay(typed, over)
    if sample:
        stocks.save(root, sample.species, sample.sex, values)
    return values


def as_stock(typed: dict[str, str], unit: str, measured: "Values | None" = None) -> Stock:
    """As the methods take them, with lengths in `unit`. What was `measured` here comes first."""
    stock = _stock(typed, unit, measured)
    if not stock.linf:
        raise Refusal(Message("stock.needs_linf", about=("linf",)))
    return stock


def verdict_lacks(typed: dict[str, str], measured: "Values | None" = None) -> "Message | None":
    """The first thing that stands in a verdict's way. It needs only L∞; but M needs K."""
    if "damaged" in typed:
        return Message("stock.damaged")
    if not _stock(typed, None, measured).linf:
        return Message("stock.needs_linf", about=("linf",))
    if read(typed).needs_k():
        return Message("stock.m_needs_k", about=("k",))
    return None


def table_lacks(typed: dict[str, str]) -> "Message | None":
    """The same for the cohort table."""
    if "damaged" in typed:
        return Message("stock.damaged")
    if not (_stock(typed, None, None).linf and "k" in typed):
        return Message("stock.needs_growth", about=("linf", "k"))
    return None


def _stock(typed: dict[str, str], unit: "str | None", measured: "Values | None") -> Stock:
    return Stock.of(resolve(([measured] if measured else []) + [read(typed)], unit))

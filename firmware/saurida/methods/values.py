"""What can be known of a stock: one table of the values, and one rule for merging their sources.

The flags, the columns of a species list, the keys on flash, the keypad's menu and `Stock` all
follow this table, so a new value is one more row.
"""

from saurida.messages import Message

from .errors import InputError
from .units import in_a_year, in_cm

__all__ = []

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Mapping, Sequence

LENGTH, RATE, NUMBER, WORD = "length", "rate", "number", "word"
MEASURED, BORROWED = "measured", "borrowed"  # on this stock, or from elsewhere
FROM_SAMPLE = "sample"  # an L∞ from the largest fish of the very sample that it is to judge
ANY_SIZE = 0.0001, 10000


class Quantity:
    """One row of the table.

    `use` is the group of flags that it is in, and `help` the flag's text; with no help it has no
    flag of its own. `headings` are what a species list may call it, in lower case and without
    spaces; with none it is not stored. Values of one `subject` stand or fall together: M given as
    M/K sets aside a listed M. With a `most_error`, it also has NAME_error and NAME_source.
    """

    def __init__(
        self,
        name: str,
        label: str,
        dimension: str,
        use: str,
        help: str = "",
        headings: str = "",
        bounds: "tuple[float, float]" = ANY_SIZE,
        subject: str = "",
        most_error: float = 0,
        key: str = "",
    ) -> None:
        self.name = name
        self.label = label
        self.dimension = dimension
        self.use = use
        self.help = help
        self.headings = headings
        self.bounds = bounds
        self.subject = subject or name
        self.most_error = most_error
        self.key = key or name  # on flash, and in a pulled species list

    def check(self, number: float) -> None:
        low, high = self.bounds
        if not low <= number <= high:
            raise InputError(
                Message("stock.out_of_bounds", name=self.key, value=number, low=low, high=high)
            )

    def check_error(self, error: float) -> None:
        if not 0 <= error <= self.most_error:
            raise InputError(
                Message("stock.bad_error", name=self.label, error=error, most=self.most_error)
            )

    def converted(self, number: float, old: "Units", new: "Units") -> float:
        """A unit that either side leaves unsaid is taken to be the other's."""
        if self.dimension == LENGTH and old.length and new.length and old.length != new.length:
            return number * in_cm(old.length) / in_cm(new.length)
        if self.dimension == RATE and old.per and new.per and old.per != new.per:
            return number * in_a_year(old.per) / in_a_year(new.per)
        return number


TABLE = (
    Quantity("width", "class width", LENGTH, "tally",
             headings="width classwidth class interval classinterval binwidth bin"),
    Quantity("smallest", "smallest fish", LENGTH, "tally", bounds=(0, ANY_SIZE[1]),
             headings="smallest min minimum minlength lengthmin lmin from low rangemin"
             " plausiblemin"),
    Quantity("largest", "largest fish", LENGTH, "tally",
             headings="largest max maximum maxlength lengthmax lmax to high rangemax plausiblemax"),
    Quantity("linf", "Linf", LENGTH, "stock", "in the file's length unit", "linf loo linfinity",
             most_error=0.8),
    Quantity("k", "K", RATE, "stock", "von Bertalanffy's K", "k", most_error=1),
    Quantity("m", "M", RATE, "stock",
             "natural mortality (default: a guess of 1.5 K; in a table from a given F, K)", "m",
             most_error=1),
    Quantity("m_over_k", "M/K", NUMBER, "stock", "or M as a multiple of K", "mk moverk",
             subject="m"),
    Quantity("temperature", "temperature", NUMBER, "stock",
             "or M by Pauly's equation, from the water's yearly mean in Celsius",
             "temperature temp", subject="m"),
    Quantity("max_age", "Max age", NUMBER, "stock", "or M from the greatest age, in years",
             "maxage tmax greatestage", subject="m"),
    Quantity("max_length", "Max length", LENGTH, "status",
             "the largest fish ever known there, which gives Linf if nothing else does",
             "largestknown recordlength", key="largest_known"),
    Quantity("l50_over_linf", "L50/Linf", NUMBER, "status", headings="l50overlinf l50linf",
             bounds=(0.2, 0.95)),
    Quantity("l50", "maturity", LENGTH, "status",
             headings="l50 lm50 lm lmat maturity maturityl50 maturity50", most_error=0.5),
    Quantity("l95", "L95", LENGTH, "status", headings="l95 lm95 maturityl95 maturity95",
             subject="l50"),
    Quantity("cv", "CV of Linf", NUMBER, "status", "how much Linf varies among fish (default: 0.1)",
             "cv cvlinf", bounds=(0.04, 0.25)),
    Quantity("spr_limit", "SPR limit", NUMBER, "status",
             "the least share of its spawning that the stock should keep (default: 0.3)",
             "sprlimit", bounds=(0.05, 0.9)),
    Quantity("spr_target", "SPR target", NUMBER, "status",
             "the share to aim for (default: 0.4, or 0.1 above a higher limit)", "sprtarget",
             bounds=(0.05, 0.95)),
    Quantity("sl50", "selection L50", LENGTH, "status"),
    Quantity("sl95", "selection L95", LENGTH, "status", subject="sl50"),
    Quantity("sr50", "selection R50", LENGTH, "status", subject="sl50"),
    Quantity("plus_group", "plus group", LENGTH, "table", "pool the classes from L",
             "plus plusgroup", key="plus"),
    Quantity("terminal_f", "terminal F", RATE, "table", "F of the plus group", "terminalf"),
    Quantity("terminal_e", "terminal F/Z", NUMBER, "table", "or its F/Z (the papers suggest 0.8)",
             subject="terminal_f"),
    Quantity("first_f", "first F", RATE, "table", "or solve forward from the first class's F",
             subject="terminal_f"),
    Quantity("first_e", "first E", NUMBER, "table", "or from its catch/N", subject="terminal_f"),
    Quantity("mean_z_from", "mean Z from", LENGTH, "averages",
             "average Z and F over the classes from L"),
    Quantity("weights", "weights", WORD, "curve"),
)  # fmt: skip
QUANTITIES = {quantity.name: quantity for quantity in TABLE}
FIELDS = [quantity.name for quantity in TABLE] + [
    quantity.name + part
    for quantity in TABLE
    if quantity.most_error
    for part in ("_error", "_source")
]


class Units:
    """`length` is cm or mm, and rates are `per` year or month. None is unsaid."""

    def __init__(self, length: "str | None" = None, per: "str | None" = None) -> None:
        self.length = length
        self.per = per


class Value:
    """A number, its relative standard `error`, and where it came from.

    `source` is MEASURED, BORROWED or None. `origin` names a list or a fit, and is None for what
    the user typed. The number is None where only an error or a source was given.
    """

    def __init__(
        self,
        number: "float | str | None",
        error: "float | None" = None,
        source: "str | None" = None,
        origin: object = None,
    ) -> None:
        self.number = number
        self.error = error
        self.source = source
        self.origin = origin


class Values:
    """What one source, or several together, say of a stock. Any of it may be unknown."""

    def __init__(self, known: dict[str, Value], units: Units) -> None:
        self.known = known
        self.units = units

    def get(self, name: str) -> "float | None":
        number = self.known[name].number if name in self.known else None
        return None if isinstance(number, str) else number

    def error(self, name: str) -> "float | None":
        return self.known[name].error if name in self.known else None

    def subjects(self) -> set[str]:
        """Those that it has a number for."""
        return {
            QUANTITIES[x].subject for x, value in self.known.items() if value.number is not None
        }

    def needs_k(self) -> bool:
        """A verdict rests on M/K, so M or a temperature is of no use to it without K."""
        return self.get("k") is None and self.get("m_over_k") is None and "m" in self.subjects()

    def fields(self) -> "dict[str, object]":
        """As `Stock` and `read` take them."""
        fields: dict[str, object] = {"unit": self.units.length, "per": self.units.per}
        for name, value in self.known.items():
            fields[name] = value.number
            fields[name + "_error"], fields[name + "_source"] = value.error, value.source
        return {name: field for name, field in fields.items() if field is not None}


def read(fields: "Mapping[str, object]", origin: object = None) -> Values:
    """From flags, a list's row or a file on flash, as numbers or text. Others are ignored."""
    known = {}
    for quantity in TABLE:
        name = quantity.name
        given = fields.get(name, fields.get(quantity.key))
        number = _text(given) if quantity.dimension == WORD else _number(given)
        error, source = _number(fields.get(name + "_error")), _text(fields.get(name + "_source"))
        if not (number is None and error is None and source is None):
            known[name] = Value(number, error, source, origin)
    return Values(known, Units(_text(fields.get("unit")), _text(fields.get("per"))))


def resolve(sources: "Sequence[Values]", unit: "str | None" = None) -> Values:
    """Each subject from the first source that has a number for it, in one set of units.

    An error or a source that comes with no number stands for whichever number is then taken.
    The units are `unit`, and otherwise the first that a source states.
    """
    units = Units(unit)
    for values in sources:
        units = Units(units.length or values.units.length, units.per or values.units.per)
    merged = Values({}, units)
    for values in sources:
        settled = merged.subjects()
        for name, value in values.known.items():
            quantity, number = QUANTITIES[name], value.number
            if quantity.subject in settled:
                continue
            if not (number is None or isinstance(number, str)):
                number = quantity.converted(number, values.units, units)
            said = merged.known.get(name, value)
            error = value.error if said.error is None else said.error
            merged.known[name] = Value(number, error, said.source or value.source, value.origin)
    return merged


def _number(field: object) -> "float | None":
    return float(field) if isinstance(field, (int, float, str)) and field != "" else None


def _text(field: object) -> "str | None":
    return str(field) if field else None

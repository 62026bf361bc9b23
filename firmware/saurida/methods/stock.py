"""What a user knows of a stock, and the M that follows from it."""

from saurida.messages import Message

from ._numbers import check
from .errors import InputError
from .remedies import Remedies
from .result import Result
from .values import FIELDS, Values

__all__ = [
    "ENOUGH_FISH",
    "GUESSED_M_OVER_K",
    "ChosenM",
    "Stock",
    "choose_m",
    "fish_measured",
    "m_doubts",
    "size_doubts",
]

TYPE_CHECKING = False

GUESSED_M_OVER_K = 1.5  # Jensen 1996
ENOUGH_FISH = 200  # with fewer, the mean F of simulated stocks was often far out
_USUAL_M_OVER_K = 0.25, 5  # wide enough for rockfish and for jacks, but not for a slip of 12


class Stock:
    """A stock's values as plain attributes, by the names of `values.FIELDS`.

    None leaves a value to the defaults. K, M and F are rates `per` year or month, and lengths are
    in `unit`. `linf_error` and its like are relative standard errors, and `linf_source` and its
    like are "measured", "borrowed" or None.
    """

    weights: "str | None"

    def __init__(self, linf: float, k: "float | None" = None, **values: object) -> None:
        self.linf = linf
        self.k = k
        self.derived: list[Message] = []  # how any of its values were got from others
        self.unit = str(values.pop("unit", "cm"))
        self.per = str(values.pop("per", "year"))
        for name in FIELDS:
            if name not in ("linf", "k"):
                setattr(self, name, values.pop(name, None))
        if values:
            raise TypeError("a stock has no value named " + min(values))

    @staticmethod
    def of(values: Values) -> "Stock":
        """With what follows from them. Its L∞ is 0 if they give none."""
        derived, fields = Values({}, values.units), values.fields()
        if any([name in values.known for name in ("l50", "max_length", "max_age")]):
            from .life_history import derive  # only then, to spare a board's heap

            derived = derive(values)
        fields.update(derived.fields())
        linf = derived.get("linf") or values.get("linf") or 0
        others = {name: fields[name] for name in fields if name not in ("linf", "k")}
        stock = Stock(linf, values.get("k"), **others)
        origins = [value.origin for value in derived.known.values()]
        stock.derived = [origin for origin in origins if isinstance(origin, Message)]
        return stock

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> "float | None": ...
        def __setattr__(self, name: str, value: object) -> None: ...

    def source(self, name: str) -> str:
        return getattr(self, name + "_source") or ""

    def gives_m(self) -> bool:
        return not (self.m is None and self.m_over_k is None and self.temperature is None)

    def gives_f(self) -> bool:
        """An F to start the cohort table from asks for the papers' procedure."""
        return [self.terminal_f, self.terminal_e, self.first_f, self.first_e] != [None] * 4


class ChosenM(Result):
    """`m` is None without K. `assumed` says where it came from, unless it was given."""

    m: "float | None"
    m_over_k: float
    assumed: list[str]
    assumptions: list[Message]


def choose_m(stock: Stock, remedies: Remedies) -> ChosenM:
    """M as given, or else from M/K, or else from the temperature, or else a guess."""
    k, m, ratio = stock.k, stock.m, stock.m_over_k
    assumed, warnings = list(stock.derived), []
    if k is not None:
        check("K", k)
    if m is None and ratio is not None:
        check("M/K", ratio)
    elif not stock.gives_m():
        ratio = GUESSED_M_OVER_K
        assumed.append(Message("stock.assumed_m", ratio=ratio))
        warnings.append(Message("stock.m_is_a_guess", about=("m",), ratio=ratio))
    elif k is None:
        key = "stock.temperature_needs_k" if m is None else "stock.m_needs_k"
        raise remedies.refusal(InputError, Message(key, about=("k",)))
    else:
        if m is None:
            from .natural_mortality import by_length

            pauly = by_length(stock.linf, k, stock.temperature or 0, False, stock.unit, stock.per)
            m, warnings = pauly.m, pauly.messages
            assumed.append(Message("stock.pauly_m", m=m, temperature=stock.temperature or 0))
        check("M", m, 0)
        ratio = m / k
    chosen = ChosenM(
        m=k and ratio * k if m is None else m, m_over_k=ratio,
        assumed=[str(each) for each in assumed], assumptions=assumed,
    )  # fmt: skip
    chosen.warn(*warnings)
    return remedies.reword(chosen)


def m_warnings(m_over_k: float) -> list[Message]:
    low, high = _USUAL_M_OVER_K
    if low <= m_over_k <= high:
        return []
    return [Message("stock.unusual_m", about=("m", "k"), ratio=m_over_k, low=low, high=high)]


def size_warnings(measured: "float | None") -> list[Message]:
    if measured is None or measured >= ENOUGH_FISH:
        return []
    return [Message("stock.few_fish", measured=measured, enough=ENOUGH_FISH)]


def m_doubts(m_over_k: float, remedies: Remedies) -> list[str]:
    """`m_warnings`, as sentences."""
    return [remedies.word(message) for message in m_warnings(m_over_k)]


def size_doubts(measured: "float | None") -> list[str]:
    """`size_warnings`, as sentences."""
    return [str(message) for message in size_warnings(measured)]


def fish_measured(catches: list[float], measured: "float | None") -> "float | None":
    """As given; or else whole counts are taken for fish; or else it is unknown."""
    if measured is not None:
        check("fish measured", measured, 1)
        return measured
    return None if any([catch % 1 for catch in catches]) else sum(catches)

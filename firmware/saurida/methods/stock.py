"""What a user knows of a stock, and the M that follows from it."""

from ._numbers import check
from .errors import InputError
from .remedies import Remedies, pointing
from .result import Result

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

GUESSED_M_OVER_K = 1.5  # Jensen 1996
ENOUGH_FISH = 200


class Stock:
    """A stock's values as the user gave them. None leaves a value to the defaults.

    K, M and F are rates `per` year or month, and lengths are in `unit`; only Pauly's M from
    the temperature depends on which. The errors are relative standard errors.
    """

    def __init__(
        self,
        linf: float,
        k: "float | None" = None,
        *,
        m: "float | None" = None,
        m_over_k: "float | None" = None,
        temperature: "float | None" = None,
        unit: str = "cm",
        per: str = "year",
        # For the status
        l50: "float | None" = None,
        l95: "float | None" = None,
        linf_error: "float | None" = None,
        m_error: "float | None" = None,
        # For the cohort table
        plus_group: "float | None" = None,
        terminal_f: "float | None" = None,
        terminal_e: "float | None" = None,
        first_f: "float | None" = None,
        first_e: "float | None" = None,
        mean_z_from: "float | None" = None,
        weights: "str | None" = None,
    ) -> None:
        self.linf = linf
        self.k = k
        self.m = m
        self.m_over_k = m_over_k
        self.temperature = temperature
        self.unit = unit
        self.per = per
        self.l50 = l50
        self.l95 = l95
        self.linf_error = linf_error
        self.m_error = m_error
        self.plus_group = plus_group
        self.terminal_f = terminal_f
        self.terminal_e = terminal_e
        self.first_f = first_f
        self.first_e = first_e
        self.mean_z_from = mean_z_from
        self.weights = weights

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


def choose_m(stock: Stock, remedies: Remedies) -> ChosenM:
    """M as given, or else from M/K, or else from the temperature, or else a guess."""
    k, m, ratio = stock.k, stock.m, stock.m_over_k
    assumed, warnings = [], []
    if k is not None:
        check("K", k)
    if m is None and ratio is not None:
        check("M/K", ratio)
    elif not stock.gives_m():
        ratio = GUESSED_M_OVER_K
        assumed.append("M = %g K, a guess" % ratio)
        warnings.append(pointing("M is only a guess, %g K: give your own" % ratio, remedies.m))
    elif k is None:
        given = "the temperature" if m is None else "M"
        raise InputError(pointing("%s is of no use without K: give K" % given, remedies.k))
    else:
        if m is None:
            from .natural_mortality import by_length

            pauly = by_length(stock.linf, k, stock.temperature or 0, False, stock.unit, stock.per)
            m, warnings = pauly.m, pauly.warnings
            assumed.append("M = %.3g, by Pauly's equation at %g C" % (m, stock.temperature or 0))
        check("M", m, 0)
        ratio = m / k
    chosen = ChosenM(m=k and ratio * k if m is None else m, m_over_k=ratio, assumed=assumed)
    chosen.warnings = warnings
    return chosen


def m_doubts(m_over_k: float, remedies: Remedies) -> list[str]:
    if 0.3 <= m_over_k <= 5:
        return []
    text = "M/K is %.3g, not the usual 0.5 to 3: one per month, one per year?" % m_over_k
    return [pointing(text, remedies.m, remedies.k)]


def size_doubts(measured: "float | None") -> list[str]:
    if measured is None or measured >= ENOUGH_FISH:
        return []
    return ["too few fish, as %.0f were measured: measure %d or more" % (measured, ENOUGH_FISH)]


def fish_measured(catches: list[float], measured: "float | None") -> "float | None":
    """As given; or else whole counts are taken for fish; or else it is unknown."""
    if measured is not None:
        check("fish measured", measured, 1)
        return measured
    return None if any([catch % 1 for catch in catches]) else sum(catches)

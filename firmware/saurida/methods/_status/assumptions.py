"""What a status rests on besides the sample: the user's values, with the gaps filled."""

from math import sqrt

from saurida.messages import Message

from .._numbers import check
from ..errors import InputError
from ..life_history import L50_OVER_LINF
from ..remedies import UNNAMED
from ..stock import Stock, choose_m, m_warnings
from ..values import BORROWED, FROM_SAMPLE, MEASURED, QUANTITIES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .sample import Sample

# SPR. Mace and Sissenwine (1993) advise 30 % as a limit where little is known of a stock, and
# Clark (1993) 40 % as a target where recruitment varies.
LIMIT = 0.3
TARGET = 0.4
EFFORT_STEP = 0.3  # the largest cut to make before new samples show what it has done

# Standard errors of the logarithm, by source. A measured value has one study's precision. A
# borrowed one has the error found by holding out FishBase's studies in turn. Unsaid is between.
# The largest fish run from 0.74 L∞ under heavy fishing to well over it in one month's sample.
ERRORS = {
    "linf": {MEASURED: 0.05, "": 0.1, BORROWED: 0.2, FROM_SAMPLE: 0.3},
    "m": {MEASURED: 0.2, "": 0.3, BORROWED: 0.55},
    "l50": {MEASURED: 0.05, "": 0.1, BORROWED: 0.2},
}
_ERROR_KEYS = {
    MEASURED: "status.error_measured",
    "": "status.error_unsaid",
    BORROWED: "status.error_borrowed",
    FROM_SAMPLE: "status.error_sample",
}
M_ERROR = ERRORS["m"][""]
GUESSED_M_ERROR = 0.7  # the spread of M/K among FishBase's tropical species
PAULY_M_ERROR = 0.85  # against the direct estimates that Then and others (2015) gathered
GUESSED_L50_ERROR = 0.25  # the spread of L50/L∞ among those species

CV = 0.1
L95_OVER_L50 = 1.15


class Assumptions:
    """`assumed` tells of the gaps that were filled, and `warnings` of values that look wrong.

    A `plain` status holds every input exact.
    """

    def __init__(self, stock: Stock, plain: bool) -> None:
        self.plain = plain
        self.linf = stock.linf
        chosen = choose_m(stock, UNNAMED)
        self.m, self.m_over_k = chosen.m, chosen.m_over_k
        self.m_is_a_guess = not stock.gives_m()
        # A borrowed maturity is a share of L∞, and moves with it.
        borrowed = stock.source("l50") == BORROWED and stock.l50_over_linf is not None
        self.l50_is_a_guess = stock.l50 is None or borrowed
        self.linf_is_the_samples = stock.source("linf") == FROM_SAMPLE
        self.assumed = chosen.assumptions
        self.warnings = m_warnings(self.m_over_k)
        if not 0.1 <= self.m_over_k <= 10:
            raise InputError(self.warnings[0])
        # The interval allows for a guess, but not for Pauly's equation in the wrong units.
        self.warnings += [] if self.m_is_a_guess else chosen.messages
        if self.linf_is_the_samples:
            self.warnings.append(Message("stock.linf_from_sample", about=("linf",)))
        self.l50, self.l95 = self._maturity(stock)
        self.selection = None if plain else _selection(stock)
        self.cv = _checked(stock, "cv", CV)
        self.limit, self.target = reference_points(stock)
        by_rule = GUESSED_M_ERROR if self.m_is_a_guess else PAULY_M_ERROR
        given_m = not (stock.m is None and stock.m_over_k is None)
        self.linf_error = self._error(stock, "linf", None)
        self.m_error = self._error(stock, "m", None if given_m else by_rule)
        if stock.m is not None and stock.k_error and not plain:  # the fit rests on M/K
            self.m_error = min(sqrt(self.m_error**2 + stock.k_error**2), 1)
        self.l50_error = self._error(stock, "l50", GUESSED_L50_ERROR if not stock.l50 else None)

    def apply_to(self, sample: "Sample") -> None:
        """Hand a known selection curve to its gear, and note what is taken of the gears."""
        if self.selection:
            gear = sample.with_known_curve()
            gear.curve = self.selection
            if sample.gears[1:]:
                self.assumed.append(Message("status.curve_is_of", gear=gear.name()))
        if not self.plain and any([gear.may_be_a_net() for gear in sample.gears]):
            self.assumed.append(Message("status.gear_unsaid"))

    def _maturity(self, stock: Stock) -> tuple[float, float]:
        linf, about = stock.linf, ("l50",)
        share = stock.l50_over_linf or L50_OVER_LINF
        l50 = share * linf if stock.l50 is None or self.l50_is_a_guess else stock.l50
        # L95 means nothing without the L50 that it was measured with.
        l95 = L95_OVER_L50 * l50 if self.l50_is_a_guess or stock.l95 is None else stock.l95
        check("maturity L50", l50)
        check("maturity L95", l95)
        if not 0.15 * linf < l50 < linf:
            raise InputError(Message("status.l50_out_of_range", about, l50=l50, linf=linf))
        if l95 <= l50:
            raise InputError(Message("status.l95_under_l50", about, l95=l95, l50=l50))
        if self.l50_is_a_guess:
            self.assumed.append(Message("status.assumed_l50", l50=l50, share=share))
        elif stock.l95 is None:
            self.assumed.append(Message("status.assumed_l95", l95=l95, times=L95_OVER_L50))
        return l50, l95

    def _error(self, stock: Stock, name: str, by_rule: "float | None") -> float:
        """As the user gave it; or else that of the rule which gave the value, or of its source."""
        quantity, source = QUANTITIES[name], stock.source(name)
        error: float | None = getattr(stock, name + "_error")
        if source not in ERRORS[name]:
            raise InputError(Message("status.unknown_source", name=quantity.label, source=source))
        if self.plain:
            return 0.0
        if error is None:
            error = by_rule or ERRORS[name][source]
            key = "status.error_by_rule" if by_rule else _ERROR_KEYS[source]
            self.assumed.append(Message(key, name=quantity.label, percent=100 * error))
        quantity.check_error(error)
        return error


def reference_points(stock: Stock) -> tuple[float, float]:
    """The limit and the target of SPR."""
    limit = _checked(stock, "spr_limit", LIMIT)
    target = _checked(stock, "spr_target", min(max(TARGET, limit + TARGET - LIMIT), 0.95))
    if target < limit:
        raise InputError(Message("status.target_under_limit", target=target, limit=limit))
    return limit, target


def _checked(stock: Stock, name: str, usual: float) -> float:
    value: float | None = getattr(stock, name)
    if value is None:
        return usual
    QUANTITIES[name].check(value)
    return value


def _selection(stock: Stock) -> "tuple[float, float, float | None] | None":
    """A known curve's lengths at 50 % and 95 %, and any at which it has fallen back to 50 %."""
    if stock.sl50 is None:
        return None
    sl50, sl95, sr50 = stock.sl50, stock.sl95 or 0, stock.sr50
    if not 0.05 * stock.linf < sl50 < sl95 < (2 * stock.linf if sr50 is None else sr50):
        raise InputError(Message("status.bad_selection", ("sl50",), linf=stock.linf))
    return sl50, sl95, sr50

"""What a status rests on besides the sample: the user's values, with the gaps filled."""

from .._numbers import check
from ..errors import InputError
from ..remedies import Remedies, pointing
from ..stock import Stock, choose_m, m_doubts

# Relative standard errors
LINF_ERROR = 0.05
M_ERROR = 0.2
GUESSED_M_ERROR = 0.4
MATURITY_ERROR = 0.15

L50_OVER_LINF = 0.6
L95_OVER_L50 = 1.15


class Premises:
    """`warnings` tell of the gaps that were filled, and `doubts` of values that look wrong."""

    def __init__(self, stock: Stock, remedies: Remedies) -> None:
        chosen = choose_m(stock, remedies)
        self.m, self.m_over_k = chosen.m, chosen.m_over_k
        self.m_is_a_guess = not stock.gives_m()
        self.assumed, self.warnings = chosen.assumed, chosen.warnings
        self.doubts = m_doubts(self.m_over_k, remedies)
        if not 0.1 <= self.m_over_k <= 10:
            raise InputError(self.doubts[0])
        self._mature(stock, remedies)
        usual = GUESSED_M_ERROR if self.m_is_a_guess else M_ERROR
        self.linf_error = self._error("Linf", stock.linf_error, LINF_ERROR, 0.3)
        self.m_error = self._error("M", stock.m_error, usual, 1)

    def _mature(self, stock: Stock, remedies: Remedies) -> None:
        self.maturity_error = MATURITY_ERROR if stock.l50 is None else 0
        self.l50 = l50 = L50_OVER_LINF * stock.linf if stock.l50 is None else stock.l50
        # L95 means nothing without the L50 that it was measured with.
        self.l95 = L95_OVER_L50 * l50 if stock.l50 is None or stock.l95 is None else stock.l95
        check("maturity L50", l50)
        check("maturity L95", self.l95)
        if not 0.15 * stock.linf < l50 < stock.linf:
            text = "maturity L50 %g must be from 15 to 100%% of Linf %g" % (l50, stock.linf)
            raise InputError(pointing(text, remedies.maturity))
        if self.l95 <= l50:
            text = "maturity L95 %g is not above L50 %g" % (self.l95, l50)
            raise InputError(pointing(text, remedies.maturity))
        if stock.l50 is None:
            self.assumed.append("half mature at %.4g, %g Linf" % (l50, L50_OVER_LINF))
            text = "maturity is assumed, at %g Linf, which widens the interval: give your own"
            self.warnings.append(pointing(text % L50_OVER_LINF, remedies.maturity))
        elif stock.l95 is None:
            self.assumed.append("95%% mature at %.4g, %g L50" % (self.l95, L95_OVER_L50))

    def _error(self, name: str, given: "float | None", usual: float, most: float) -> float:
        if given is None:
            self.assumed.append("%s known to %.0f%%" % (name, 100 * usual))
            return usual
        if not 0 <= given <= most:
            raise InputError(
                "the error of %s is %g: give 0 to %g, where 0.1 is 10%%" % (name, given, most)
            )
        return given

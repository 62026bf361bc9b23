"""What a status rests on besides the sample: the user's values, with the gaps filled."""

from saurida.messages import Message

from .._numbers import check
from ..errors import InputError
from ..remedies import UNNAMED
from ..stock import Stock, choose_m, m_warnings
from ..values import QUANTITIES

# Relative standard errors
LINF_ERROR = 0.05
M_ERROR = 0.2
GUESSED_M_ERROR = 0.4
MATURITY_ERROR = 0.15

L50_OVER_LINF = 0.6
L95_OVER_L50 = 1.15


class Assumptions:
    """`warnings` tell of the gaps that were filled, and `unusual` of values that look wrong."""

    def __init__(self, stock: Stock) -> None:
        chosen = choose_m(stock, UNNAMED)
        self.m, self.m_over_k = chosen.m, chosen.m_over_k
        self.m_is_a_guess = not stock.gives_m()
        self.assumed, self.warnings = chosen.assumptions, chosen.messages
        self.unusual = m_warnings(self.m_over_k)
        if not 0.1 <= self.m_over_k <= 10:
            raise InputError(self.unusual[0])
        self._mature(stock)
        usual = GUESSED_M_ERROR if self.m_is_a_guess else M_ERROR
        self.linf_error = self._error("linf", stock.linf_error, LINF_ERROR)
        self.m_error = self._error("m", stock.m_error, usual)

    def _mature(self, stock: Stock) -> None:
        linf, about = stock.linf, ("l50",)
        self.maturity_error = MATURITY_ERROR if stock.l50 is None else 0
        self.l50 = l50 = L50_OVER_LINF * linf if stock.l50 is None else stock.l50
        # L95 means nothing without the L50 that it was measured with.
        self.l95 = l95 = L95_OVER_L50 * l50 if stock.l50 is None or stock.l95 is None else stock.l95
        check("maturity L50", l50)
        check("maturity L95", l95)
        if not 0.15 * linf < l50 < linf:
            raise InputError(Message("status.l50_out_of_range", about, l50=l50, linf=linf))
        if l95 <= l50:
            raise InputError(Message("status.l95_under_l50", about, l95=l95, l50=l50))
        if stock.l50 is None:
            self.assumed.append(Message("status.assumed_l50", l50=l50, share=L50_OVER_LINF))
            self.warnings.append(Message("status.maturity_assumed", about, share=L50_OVER_LINF))
        elif stock.l95 is None:
            self.assumed.append(Message("status.assumed_l95", l95=l95, times=L95_OVER_L50))

    def _error(self, name: str, given: "float | None", usual: float) -> float:
        quantity = QUANTITIES[name]
        if given is None:
            label = quantity.label
            self.assumed.append(Message("status.assumed_error", name=label, percent=100 * usual))
            return usual
        quantity.check_error(given)
        return given

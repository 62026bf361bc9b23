"""What a status gives back."""

from saurida.messages import Message

from ..remedies import UNNAMED, Remedies
from ..result import Result
from ..slices import finish
from .posterior import Posterior

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..indicators import Indicators
    from .narrowing import Measurement
    from .sample import Sample


class Gear(Result):
    """One gear's fish. Its SPR and its chance are what they would say if they were all."""

    name: str
    kind: str
    share: float
    measured: float
    trips: int
    effective_fish: float
    mean_length: float
    sl50: float
    sl95: float
    spr: float
    spr_low: float
    spr_high: float
    p_too_heavy: float
    catches: list[float]


class Status(Result):
    """docs/methods/verdict.md says what each figure is. Shares and chances run from 0 to 1."""

    too_heavy: "bool | None"  # None: cannot tell
    # The words as data. The properties below give them as text.
    head: Message
    lead: Message
    finding: Message
    to_settle: "Message | None"
    to_do: Message
    basis: list[Message]
    assumptions: list[Message]
    spr: float
    spr_low: float
    spr_high: float
    p_too_heavy: float
    limit: float
    target: float
    f_over_m: float
    sl50: float
    sl95: float
    fitted_linf: float
    fitted_m_over_k: float
    fitted_cv: float
    to_measure: "list[Measurement]"
    indicators: "Indicators"
    limits: list[float]
    catches: list[float]  # of the years used
    misplaced: float
    effective_fish: float
    trips: "int | None"
    years: list[int]
    gears: list[Gear]
    m: "float | None"
    m_over_k: float
    l50: float
    l95: float
    cv: float
    linf_error: float
    m_error: float
    l50_error: float
    _remedies: Remedies = UNNAMED
    _sample: "Sample"
    _posterior: Posterior

    # These are worked out when asked for, as a board has no room or time to spare.
    @property
    def headline(self) -> str:
        return str(self.head)

    @property
    def verdict(self) -> str:
        return "%s %s" % (self.lead, self.finding)

    @property
    def settle(self) -> "str | None":
        return self._remedies.word(self.to_settle) if self.to_settle else None

    @property
    def advice(self) -> str:
        return str(self.to_do)

    @property
    def assumed(self) -> list[str]:
        return [str(each) for each in self.assumptions]

    @property
    def effort_40(self) -> "float | None":
        from .reference import effort_for

        stock = self._posterior.fits[0].stock()
        return None if self._sample.few else finish(effort_for(stock, self.target))

    @property
    def first_capture_40(self) -> "float | None":
        from .reference import first_capture_for

        stock = self._posterior.fits[0].stock()
        return None if self._sample.few else finish(first_capture_for(stock, self.target))

    @property
    def expected(self) -> list[float]:
        """The catch by class as the model has it, out of the same total."""
        return self._posterior.fits[0].fit.by_class(True)

    @property
    def unfished(self) -> list[float]:
        """The same, had the stock never been fished."""
        return self._posterior.fits[0].fit.by_class(False)

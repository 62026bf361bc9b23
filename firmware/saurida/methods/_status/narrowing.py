"""What to measure next: how far each thing that can be had would narrow the interval."""

from saurida.messages import Message

from ..life_history import FROM_L50_ERROR
from ..values import MEASURED
from .assumptions import ERRORS
from .fit import DOME, KNOWN_CURVE, L50, LINF, M
from .sample import YEAR_WORTH

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..slices import Work
    from .interval import Interval
    from .posterior import Posterior
    from .sample import Sample

MORE_TRIPS = 20
STAGED_FISH = 150
WORTH_SAYING = 0.01  # of SPR, off the interval's width


class Measurement:
    """`low` and `high` are what the 90 % interval would be, if the estimate stayed.

    `name` is trips, maturity, linf, m or gear. `message` says the same.
    """

    def __init__(self, name: str, low: float, high: float, message: Message) -> None:
        self.name = name
        self.low = low
        self.high = high
        self.message = message


def measurements(posterior: "Posterior", sample: "Sample") -> "Work[list[Measurement]]":
    """The best first. Those that would hardly help are left out."""

    def measured(unknown: int, name: str) -> "Interval":
        return posterior.today({unknown: ERRORS[name][MEASURED]})

    fit = posterior.fits[0].fit
    given, kinds = fit.given, [gear.kind for gear in sample.gears]
    # A trip is worth about one fish, and these are taken in a year of their own.
    worth = sum([gear.worth for gear in sample.gears])
    fish = 1 + MORE_TRIPS / (1 + MORE_TRIPS / YEAR_WORTH) / worth
    staged = {L50: ERRORS["l50"][MEASURED], LINF: FROM_L50_ERROR}
    curves = {first + DOME: KNOWN_CURVE[2] for first in fit.firsts()}
    gear = "verdict.measure_net" if "gillnet" in kinds else "verdict.measure_gear"
    gear, its_input = ("verdict.measure_gear_kind", "gear") if "" in kinds else (gear, "sl50")
    choices = (
        ("trips", "verdict.measure_trips", "", posterior.today(None, fish)),
        ("maturity", "verdict.measure_maturity", "l50", posterior.today(staged)),
        ("linf", "verdict.measure_linf", "linf_source", measured(LINF, "linf")),
        ("m", "verdict.measure_m", "m" if given.m_is_a_guess else "m_source", measured(M, "m")),
        ("gear", gear, its_input, posterior.knowing_the_gear(curves)),
    )
    low, high = posterior.today().limits()
    found = []
    for name, key, about, interval in () if given.plain else choices:
        yield
        lower, upper = interval.limits()
        if upper - lower < high - low - WORTH_SAYING:
            message = Message(
                key, (about,) if about else (), low=100 * lower,
                high=max(100 * upper, 1), trips=MORE_TRIPS, fish=STAGED_FISH,
            )  # fmt: skip
            found.append(Measurement(name, lower, upper, message))
    return sorted(found, key=lambda each: each.high - each.low)

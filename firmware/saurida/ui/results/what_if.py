"""What another effort or mesh would yield, against today: the plan, and its three views."""

from saurida.methods.prediction import _searching, _totals, basis, pattern, predict
from saurida.worksheets.inputs import WEIGHT_B

from ..forms.inputs import ask_input
from ..kit.digits import figure, interval, percent, short
from ..kit.frame import Frame, Plot
from ..kit.menu import Menu
from ..kit.pages import attempt, confirm_warnings, read
from ..kit.question import ask
from ..kit.rows import heights, leaf
from ..kit.text import fitting, spread
from .solve import calculate, smoothing, solve

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from saurida.methods.defaults import Solved
    from saurida.methods.fcurve import Curve
    from saurida.methods.prediction import Prediction
    from saurida.methods.slices import Work

    from ..kit.frame import Screen
    from ..kit.menu import Item
    from ..session import Session
_EFFORTS = [step / 10 for step in range(1, 21)]  # times today's


class Plan:
    """What the user would change, as typed."""

    def __init__(self) -> None:
        self.effort = "1"
        self.first_capture = ""
        self.from_curve = False
        self.done = False
        self.references: list[tuple[float, float]] = []  # the size and effort of F-max and F0.1


class Forecast:
    """A plan's F by class, and the fishery as it is today."""

    def __init__(
        self, solved: "Solved", curve: "Curve | None", plan: Plan, weight_b: float
    ) -> None:
        self.table = table = basis(solved)
        self.fully_fished = solved.mean.start
        self.weight_b = weight_b
        self.f = pattern(table, curve, float(plan.first_capture) if plan.first_capture else None)
        self.yield_today, self.biomass_today = _totals(table, pattern(table, curve), 1, weight_b)

    def at(self, effort: float) -> "Prediction":
        return predict(self.table, self.f, effort, 1, self.weight_b)

    def against_today(self, efforts: list[float]) -> "Work[list[tuple[float, float]]]":
        """The yield and the biomass at each."""
        changes = []
        for effort in efforts:
            total_yield, biomass = _totals(self.table, self.f, effort, self.weight_b)
            changes.append((total_yield / self.yield_today, biomass / self.biomass_today))
            yield
        return changes


def what_if(session: "Session") -> "Screen[Plan | None]":
    """The plan, if the user goes on to What to do. A board has no room for both at once."""
    plan = Plan()
    menu = Menu("What if?")
    while not plan.done:
        items: tuple[Item[Callable[[Session, Plan], Screen[None]]], ...] = (
            ("1", "Yield by effort", _by_effort),
            ("2", "F-max and F0.1", _references),
            ("3", "Capture " + (plan.first_capture[:9] or "as now"), _ask_capture),
            ("4", "Yield by length", _by_length),
            ("5", "F from " + ("curve" if plan.from_curve else "table"), _toggle_source),
            ("6", "Weight b " + _weight_b(session)[:8], _ask_weight_b),
            ("7", "What to do", _go_on),
        )
        action = yield from menu.choose(session, items)
        if not action:
            return None
        yield from attempt(session, action(session, plan))
    return plan


def _go_on(session: "Session", plan: Plan) -> "Screen[None]":
    plan.done = True
    yield from ()  # a screen with nothing to show


def _ask_capture(session: "Session", plan: Plan) -> "Screen[None]":
    help = session.unit() + "; none: as now"
    typed = yield from ask(session, "Catch no fish under", help, plan.first_capture, optional=True)
    if typed is not None:
        plan.first_capture = typed


def _toggle_source(session: "Session", plan: Plan) -> "Screen[None]":
    plan.from_curve = not plan.from_curve
    yield from ()  # a screen with nothing to show


def _ask_weight_b(session: "Session", plan: Plan) -> "Screen[None]":
    yield from ask_input(session, WEIGHT_B)


def _weight_b(session: "Session") -> str:
    return session.carried.get(WEIGHT_B.name, "3")


def _forecast(session: "Session", plan: Plan) -> "Screen[Forecast | None]":
    """None if the user turns back from the curve, or at a warning of its."""
    solved, curve = solve(session), None
    if plan.from_curve:
        fitted = yield from smoothing(session, solved)
        if not fitted:
            return None
        curve = fitted.curve
        if not curve:
            raise ValueError(fitted.reason)
        if not (yield from confirm_warnings(session, fitted.messages)):
            return None
    return Forecast(solved, curve, plan, float(_weight_b(session)))


def _by_effort(session: "Session", plan: Plan) -> "Screen[None]":
    forecast = yield from _forecast(session, plan)
    if not forecast:
        return
    work = forecast.against_today(_EFFORTS)
    changes = yield from calculate(session, "Yield by effort", work, len(forecast.f))
    if not changes:
        return
    yields = [change[0] for change in changes]
    bars = heights(yields, max(yields))

    def page(i: int, side: int) -> Frame:
        times, change = "x%.1f" % _EFFORTS[i], percent(yields[i])
        if side:
            return Frame(spread(times, "yield " + change), plot=Plot(bars, None, i))
        return Frame(
            "Effort " + times,
            fitting("Long-run yield " + change, "Yield " + change),
            "Biomass " + percent(changes[i][1]),
        )

    yield from leaf(session, len(_EFFORTS), page, 2, at=_EFFORTS.index(1))


def _references(session: "Session", plan: Plan) -> "Screen[None]":
    forecast = yield from _forecast(session, plan)
    if not forecast:
        return
    work = _searching(forecast.table, forecast.f, forecast.weight_b, forecast.fully_fished)
    found = yield from calculate(session, "F-max and F0.1", work, len(forecast.f))
    if not found:
        return
    lines = ["Effort, x today's:"]
    for name, effort, f in (
        ("F-max", found.effort_max, found.f_max),
        ("F0.1", found.effort_01, found.f_01),
    ):
        both = "x%s F %s" % (figure(effort, 2), figure(f, 3, 5))
        lines.append(spread(name, both if effort else "not reached"))
    size = float(plan.first_capture or 0)
    plan.references = [(size, effort) for effort in (found.effort_max, found.effort_01) if effort]
    lines.append("They may leave too little spawning: see 7, What to do.")
    yield from read(session, "\n".join(lines))


def _by_length(session: "Session", plan: Plan) -> "Screen[None]":
    effort = yield from ask(session, "Effort", "times today's", plan.effort)
    if not effort:
        return
    plan.effort = effort
    forecast = yield from _forecast(session, plan)
    if not forecast:
        return
    lowers, run = forecast.table.lowers, forecast.at(float(effort))

    def share(label: str, part: float, whole: float) -> str:
        return fitting(spread(label, figure(100 * (part / whole), 1, 5) + "% of now"))

    def page(i: int, side: int) -> Frame:
        name = interval(lowers, i)
        return Frame(
            fitting(spread(name, "C " + short(run.catches[i], 1)), name),
            share("Yield", run.yields[i], forecast.yield_today),
            share("Stock", run.biomasses[i], forecast.biomass_today),
        )

    yield from leaf(session, len(lowers), page)

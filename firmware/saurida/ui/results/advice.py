"""What to do: the recommendation, the options, and whatever the user would try."""

from saurida.methods._numbers import MAX_EFFORT, capped_chance

from ..kit.digits import share
from ..kit.frame import Frame
from ..kit.menu import Menu
from ..kit.pages import read
from ..kit.question import ask
from ..kit.rows import leaf
from ..kit.text import spread, wrap
from ..kit.waiting import wait_for

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence

    from saurida.methods.advice import Advice, Option
    from saurida.methods.slices import Work
    from saurida.methods.status import Status

    from ..kit.frame import Screen
    from ..kit.menu import Item
    from ..session import Session

    Proposals = Sequence[tuple[float, float]]  # each a minimum size and an effort
    View = Callable[[Session, Advice, "Choices"], Screen[object]]


class Choices:
    """What the user has set, as typed. The last two are per cent."""

    def __init__(self, others: "Proposals" = ()) -> None:
        self.others = others
        self.size = self.effort = self.deaths = ""
        self.confidence = "80"

    def typed(self) -> tuple[str, ...]:
        return self.size, self.effort, self.deaths, self.confidence


def what_to_do(session: "Session", found: "Status", others: "Proposals" = ()) -> "Screen[None]":
    """It is worked out again whenever a choice changes. `others` join the options."""
    choices, menu = Choices(others), Menu("What to do")
    first: View = _recommendation
    while True:
        typed = choices.typed()
        advice = yield from wait_for(session, "What to do", advising(session, found, choices))
        if not advice or (yield from first(session, advice, choices)) is False:
            return
        while choices.typed() == typed:
            view = yield from menu.choose(session, _items(choices))
            if not view:
                return
            yield from view(session, advice, choices)
        first = _proposal if view is _ask_proposal else _recommendation
        del advice  # a board has no room for two


def advising(session: "Session", found: "Status", choices: Choices) -> "Work[Advice]":
    from saurida.methods import advice

    proposal = float(choices.size or 0), float(choices.effort or 1)
    work = advice.advising(
        found,
        session.given(),
        confidence=float(choices.confidence) / 100,
        discard_deaths=float(choices.deaths) / 100 if choices.deaths else None,
        proposals=list(choices.others) + ([proposal] if choices.size or choices.effort else []),
        unit=session.unit(),
    )
    return (yield from work)


def _items(
    choices: Choices,
) -> "tuple[Item[View], ...]":
    return (
        ("1", "All options", _options),
        ("2", "Try your own", _ask_proposal),
        ("3", "Discards die " + (choices.deaths + "%" if choices.deaths else "?"), _ask_deaths),
        ("4", "Be %s%% sure" % choices.confidence, _ask_confidence),
        ("5", "Advice again", _recommendation),
    )


def _recommendation(session: "Session", advice: "Advice", choices: Choices) -> "Screen[bool]":
    return read(session, "\n".join([str(each) for each in advice.sentences]), "menu")


def _options(session: "Session", advice: "Advice", choices: Choices, at: int = 0) -> "Screen[None]":
    def page(i: int, side: int) -> Frame:
        option = advice.options[i]
        rows = (
            (("Above limit", share(capped_chance(option.p_above_limit))),
             ("Long-run catch", share(option.long_run_yield))),
            (("Catch at first", share(1 - option.first_loss)),
             ("Years to recover", str(option.years_to_recover or "-"))),
        )[side]  # fmt: skip
        return Frame(_name(option), spread(*rows[0]), spread(*rows[1]))

    return leaf(session, len(advice.options), page, 2, at)


def _proposal(session: "Session", advice: "Advice", choices: Choices) -> "Screen[None]":
    return _options(session, advice, choices, len(advice.options) - 1)


def _name(option: "Option") -> str:
    """Its label, in one line."""
    size = ("Mature " if option.kind == "maturity" else "Size ") + "%.4g" % (option.size or 0)
    if option.kind == "if_discards_die":
        return size + ", half die"
    if option.size:
        return size if option.effort == 1 else wrap("%s, x%.3g" % (size, option.effort))[0]
    return str(option.label)


def _between(low: float, high: float) -> "Callable[[str], None]":
    def check(typed: str) -> None:
        if not low <= float(typed) <= high:
            raise ValueError("%g to %g" % (low, high))

    return check


def _ask_proposal(session: "Session", advice: "Advice", choices: Choices) -> "Screen[None]":
    title, check = "Minimum size, " + session.unit(), _between(0, session.given().linf)
    size = yield from ask(session, title, "none: no size", choices.size, check, optional=True)
    if size is None:
        return
    title, check = "Effort, x today's", _between(0, MAX_EFFORT)
    effort = yield from ask(session, title, "none: as now", choices.effort, check, optional=True)
    if effort is not None:
        choices.size, choices.effort = size, effort


def _ask_deaths(session: "Session", advice: "Advice", choices: Choices) -> "Screen[None]":
    title, help = "Undersized that die", "% of those caught"
    typed = yield from ask(session, title, help, choices.deaths, _between(0, 100), optional=True)
    if typed is not None:
        choices.deaths = typed


def _ask_confidence(session: "Session", advice: "Advice", choices: Choices) -> "Screen[None]":
    title, help = "Chance wanted, %", "of being above limit"
    typed = yield from ask(session, title, help, choices.confidence, _between(50, 99))
    choices.confidence = typed or choices.confidence

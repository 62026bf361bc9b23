"""The questions that start a sample: date, station, species, sex, unit and class width.

The gear is no question of its own: the station's shows the last one, and A there changes it.
"""

from saurida.methods.binning import as_typed, thousandths
from saurida.methods.trips import GEARS
from saurida.storage.sample import MAX_CODE, UNITS, is_date

from ..kit.menu import Menu
from ..kit.question import DECIMAL, WHOLE, ask, unless
from ..kit.text import WIDTH, spread
from . import device, names

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from ..kit.frame import Screen
    from ..session import Session

_STATION, _SPECIES, _SEX, _UNIT, _WIDTH = 1, 2, 3, 4, 5  # places among the answers


class Question:
    """`parse` turns the answer into the value of the sample's `field`, or refuses it."""

    def __init__(
        self, field: str, title: str, help: str, parse: "Callable[[str], int]", marks: str = WHOLE
    ) -> None:
        self.field = field
        self.title = title
        self.help = help
        self.parse = parse
        self.marks = marks


def parse_date(typed: str) -> int:
    if not is_date(int(typed)):
        raise ValueError("like 20260131")
    return int(typed)


def _within(value: int, low: int, high: int, allowed: str) -> int:
    if not low <= value <= high:
        raise ValueError(allowed)
    return value


def _code(typed: str) -> int:
    return _within(int(typed), 0, MAX_CODE, "0 to %d" % MAX_CODE)


def _sex(typed: str) -> int:
    return _within(int(typed), 0, 2, "0, 1 or 2")


def _unit(typed: str) -> int:
    return _within(int(typed), 1, 2, "1 or 2") - 1


def _width(typed: str) -> int:
    return _within(thousandths(typed), 1, 999_999, "0.001 to 999")


_QUESTIONS = (
    Question("date", "Date", "YYYYMMDD", parse_date),
    Question("station", "Station", "a number", _code),
    Question("species", "Species", "your code for it", _code),
    Question("sex", "Sex", "0:any 1:male 2:fem.", _sex),
    Question("unit", "Length unit", "1:cm 2:mm", _unit),
    Question("width", "Class width", "in that unit", _width, DECIMAL),
)


def offered(session: "Session") -> list[str]:
    """The last sample's answers."""
    return (session.settings.get("last") or ",1,1,0,1,1").split(",")


def offer_next(session: "Session", answers: list[str], gear: int) -> None:
    last = ",".join(answers + offered(session)[len(answers) :])
    session.settings.remember(last=last, gear=str(gear))
    if answers and device.today:
        session.settings.remember(day=device.today)


def choose_gear(session: "Session", gear: int) -> "Screen[int | None]":
    items = [(str(i), name or "not known", i) for i, name in enumerate(GEARS)]
    return Menu("Gear", gear).choose(session, items)


def fill_in(
    session: "Session", answers: list[str], gear: int, new: bool = True
) -> "Screen[dict[str, int] | None]":
    """Ask as many questions as there are `answers` to offer, and leave the new ones there."""
    # Only for the day's first sample, so that a pile of old sheets can then be keyed in.
    if new and device.today and device.today != session.settings.get("day"):
        answers[0] = device.today
    at = 0
    stock: dict[str, str] = {}
    while at < len(answers):
        question = _QUESTIONS[at]
        title = "%s (%d/%d)" % (question.title, at + 1, len(answers))
        if at == _SEX and "name" in stock:
            room = WIDTH - len(title) - 1
            title = (title + " " + names.species(stock["name"], int(answers[_SPECIES]), 0, room))[
                :WIDTH
            ]
        help = (
            spread(question.help, "A:" + (GEARS[gear] or "gear"))
            if at == _STATION
            else question.help
        )
        asking = ask(session, title, help, answers[at], question.parse, question.marks)
        answer = yield from unless("A" if at == _STATION else None, asking)
        if answer is None:
            chosen = yield from choose_gear(session, gear)
            gear = gear if chosen is None else chosen
            continue
        typed = answer[0]
        if typed is None:
            if not at:
                return None
            at -= 1
            continue
        answers[at] = typed
        if at == _SPECIES:
            stock = names.stock_of(session.root, int(typed), 0)
        if at in (_SPECIES, _UNIT) and len(answers) > _WIDTH:
            _offer_listed(stock, answers, at == _SPECIES)
        at += 1
    fields = {question.field: question.parse(typed) for question, typed in zip(_QUESTIONS, answers)}
    fields["gear"] = gear
    return fields


def _offer_listed(stock: dict[str, str], answers: list[str], unit_too: bool) -> None:
    """The unit and class width of a species list. A preset's unit says nothing of this deck's."""
    if not ("unit" in stock and ("width" in stock or "largest" in stock or "length_type" in stock)):
        return
    listed = UNITS.index(stock["unit"])
    width, unit = thousandths(answers[_WIDTH]), _unit(answers[_UNIT])
    wanted = listed if unit_too else unit
    if "width" in stock:
        width, unit = thousandths(stock["width"]), listed
    if unit != wanted:
        width = width * 10 if UNITS[wanted] == "mm" else width // 10
    answers[_UNIT], answers[_WIDTH] = str(wanted + 1), as_typed(width)

"""A sample's date, station, species, sex, unit and class width."""

from saurida.methods.binning import as_typed, thousandths
from saurida.storage.sample import FIELDS, SEXES

from .ask import ask
from .current import current
from .loader import find
from .session import enter, remember
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen

_NAMES = FIELDS[1:7]
_QUESTIONS = (
    ("Date", "YYYYMMDD"),
    ("Station", "a number"),
    ("Species", "your code for it"),
    ("Sex", "0:any 1:male 2:fem."),
    ("Length unit", "1:cm 2:mm"),
    ("Class width", "in that unit"),
)


def new(app: "App") -> "Screen[str]":
    answers = app.settings.get("last", ",1,1,0,1,1").split(",")
    if not (yield from _form(app, answers)):
        return ""
    number = app.borrow(
        lambda: find("storage", "samples.create")(app.root, _fields(answers)).number
    )
    remember(app, last=",".join(answers))
    yield from enter(app, number)
    return "tally.tally"


def change(app: "App") -> "Screen[None]":
    sample = current(app)
    answers = [str(getattr(sample, name)) for name in _NAMES[:4]]
    if not (sample.counts or sample.last_entry()):
        answers += [str(sample.unit + 1), as_typed(sample.width)]
    if (yield from _form(app, answers)):
        fields = _fields(answers)
        if fields.get("width", sample.width) != sample.width:
            fields["origin"] = 0
        sample.set_fields(**fields)
        yield from enter(app, sample.number)


def show(app: "App") -> "Screen[None]":
    from .raising import describe

    sample = current(app)
    text = "Sample %d\nDate %d\nStation %d\nSpecies %d %s\nWidth %s %s\nMeasured %d" % (
        sample.number, sample.date, sample.station, sample.species, SEXES[sample.sex],
        as_typed(sample.width), app.unit, sample.total,
    )  # fmt: skip
    yield from read(app, text + "\n" + describe(sample))


def _form(app: "App", answers: list[str]) -> "Screen[bool]":
    at = 0
    while 0 <= at < len(answers):
        title, help = _QUESTIONS[at]
        title += " (%d/%d)" % (at + 1, len(answers))
        check = lambda typed, at=at: _value(at, typed)  # noqa: E731
        typed = yield from ask(app, title, help, answers[at], check, "." if at == 5 else "")
        if typed is not None:
            answers[at] = typed
        at += -1 if typed is None else 1
    return at > 0


def _fields(answers: list[str]) -> dict[str, int]:
    return {_NAMES[at]: _value(at, answers[at]) for at in range(len(answers))}


def _value(at: int, typed: str) -> int:
    value = thousandths(typed) if at == 5 else int(typed) - (at == 4)
    if at == 0:
        year, month, day = value // 10000, value // 100 % 100, value % 100
        leap = year % 4 == 0 and (year % 100 != 0 or year % 400 == 0)
        days = 28 + leap if month == 2 else 30 if month in (4, 6, 9, 11) else 31
        if not (1900 <= year <= 2199 and 1 <= month <= 12 and 1 <= day <= days):
            raise ValueError("like 20260131")
    elif not (at == 5) <= value <= (0, 999999, 999999, 2, 1, 999999)[at]:
        raise ValueError(
            ("", "0 to 999999", "0 to 999999", "0, 1 or 2", "1 or 2", "0.001 to 999")[at]
        )
    return value

"""Fish by fish: type a length and press #."""

from saurida.methods.binning import as_typed, thousandths

from . import deck
from .current import current
from .live import follow
from .text import fitting, spread
from .widgets import edit

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.storage.sample import Sample

    from .app import App
    from .widgets import Screen


def tally(app: "App") -> "Screen[str]":
    """Returns the next screen. A refusal is shown in place, so as not to swallow the next fish."""
    sample = current(app)
    app.place = 0
    typed = notice = ""
    live = [""]
    changed = True
    while True:
        if changed:
            entry = sample.last_entry()
            last = entry[2] if entry else 0
            status = _status(sample, entry[1] if entry else -1, last)
            app.task = follow(app, sample, live)
            changed = False
        top = deck.title(sample, app.stock, 13 if live[0] else 20)
        top = fitting(spread(top, live[0]).rstrip(), top)
        if notice[:1] == "!":
            top = "NOT SAVED"
        field = "%s %s_" % (app.unit, typed)
        totals = [spread(field, word + str(sample.total)) for word in ("total ", "of ")]
        hint = "#:same C:undo D:menu" if last else "AB:switch D:menu"
        hint = "#:save *:dot C:del" if typed else hint
        key = yield top, notice or status, fitting(totals[0], totals[1], field), hint
        if not key:
            continue
        notice = ""
        if key == "#":
            notice = yield from _save(app, sample, typed, last)
            typed = ""
            changed = True
        elif key == "D":
            return "home.home"
        elif key == "C" and not typed:
            notice = yield from app.run("undo.undo", sample)
            changed = True
        elif key in "AB" and not typed:
            return "browse.switch"
        else:
            typed = edit(app, typed, key, 7)


def _save(app: "App", sample: "Sample", typed: str, last: int) -> "Screen[str]":
    try:
        length = thousandths(typed) if typed else last
        if not 0 < length < 10_000_000:
            raise ValueError("out of range" if length else "type a length")
        if typed and not (yield from deck.believed(app, sample, length)):
            app.sound = "refused"
            return "! left out"
        sample.add_fish(length)
    except ValueError as error:
        return deck.refusal(app, error)
    app.sound = "saved"
    return ""


def _status(sample: "Sample", i: int, length: int) -> str:
    if not length:
        return "Type length, then #"
    fish, count = as_typed(length), "n=%d" % sample.counts.get(i, 0)
    return fitting(spread(fish + " in " + deck.limits(sample, i), count), spread(fish, count))

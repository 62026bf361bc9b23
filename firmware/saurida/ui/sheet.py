"""Class by class: copy a paper sheet, or correct a count."""

from saurida.methods.binning import as_typed, thousandths

from . import deck
from .ask import ask
from .current import current
from .text import fitting, spread
from .widgets import edit, read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.storage.sample import Sample

    from .app import App
    from .widgets import Screen


def sheet(app: "App") -> "Screen[None]":
    sample = current(app)
    i = yield from _first_class(app, sample)
    typed = notice = ""
    while i >= 0:
        limits = deck.limits(sample, i)
        name = fitting("Class %s %s" % (limits, app.unit), limits)
        now, total = "now %d" % sample.counts.get(i, 0), "total %d" % sample.total
        status = notice or fitting(spread(now, total), now)
        hint = "#:save C:del D:back" if typed else "AB:row C:undo D:back"
        entry = "count %s_" % typed
        key = yield name, status, spread(entry, "NOT SAVED") if notice[:1] == "!" else entry, hint
        notice = ""
        if key == "D":
            return
        if key == "#" and typed:
            count, typed = int(typed), ""
            new = count and i not in sample.counts and sample.lower(i)
            if new and not (yield from deck.believed(app, sample, sample.lower(i))):
                continue
            try:
                sample.set_count(i, count)
            except ValueError as error:
                notice = deck.refusal(app, error)
                continue
            app.sound = "saved"
            notice = fitting(spread("saved %d" % count, "total %d" % sample.total), "saved")
            i += 1
        elif key in "AB#" and not typed:
            i = max(0, i - 1) if key == "A" else min(i + 1, 8191)
        elif key == "C" and not typed:
            entry_undone = sample.last_entry()
            notice = yield from app.run("undo.undo", sample)
            if notice and entry_undone:
                i = entry_undone[1]
        else:
            typed = edit(app, typed, key, 9, "")


def _first_class(app: "App", sample: "Sample") -> "Screen[int]":
    def check(typed: str) -> None:
        length = thousandths(typed)
        if sample.class_of(length) > 8191 or length >= 10_000_000:
            raise ValueError("out of range")

    offer = as_typed(sample.lower(min(sample.counts))) if sample.counts else ""
    typed = yield from ask(app, "Start at which class", "lower limit, " + app.unit, offer, check)
    if typed is None:
        return -1
    lower = thousandths(typed)
    if (lower - sample.origin) % sample.width and not (sample.counts or sample.last_entry()):
        limits = typed + "-" + as_typed(lower + sample.width)
        if (yield from read(app, "Shift the classes to run %s and on?" % limits, "shift")):
            sample.set_fields(origin=lower % sample.width)
    return max(0, sample.class_of(lower))

"""Class by class: copy a paper sheet, add a second one to it, or correct a count."""

from saurida.actions.fish import replace_count
from saurida.methods.binning import as_typed, thousandths

from ..kit.frame import Frame
from ..kit.pages import read
from ..kit.question import WHOLE, ask, edit, intact
from ..kit.text import fitting, spread
from .notices import class_name, is_refusal, refusal
from .plausibility import confirm_length, confirm_pool
from .undo import undo

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session
_LAST_CLASS = 8191  # that a slot on flash can name


def class_counts(session: "Session") -> "Screen[None]":
    sample = session.current()
    if not (yield from confirm_pool(session)):
        return
    i = yield from _first_class(session)
    if i is None:
        return
    typed = notice = ""
    adding = False
    while True:
        shown = sample.counts.get(i, 0)
        key = yield _frame(session, i, typed, notice, adding)
        notice = ""
        if key == "D":
            return
        if key == "#" and typed:
            notice = yield from _save(session, i, typed, None if adding else shown)
            typed = ""
            if notice and not is_refusal(notice):
                i += 1
        elif key in ("A", "B", "#") and not typed:
            i = max(0, i - 1) if key == "A" else min(i + 1, _LAST_CLASS)
        elif key == "*" and not typed:
            adding, session.sound = not adding, "ask"
        elif key == "C" and not typed:
            entry = sample.last_entry()
            notice = yield from undo(session)
            if notice and entry:
                _, i, _, _ = entry
        else:
            typed = edit(session, typed, key, 9, WHOLE)


def _first_class(session: "Session") -> "Screen[int | None]":
    sample = session.current()

    def check(typed: str) -> None:
        length = thousandths(typed)
        if sample.class_of(length) > _LAST_CLASS or length >= 10_000_000:
            raise ValueError("out of range")

    offer = as_typed(sample.lower(min(sample.counts))) if sample.counts else ""
    help = "lower limit, " + session.unit()
    typed = yield from ask(session, "Start at which class", help, offer, check)
    if typed is None:
        return None
    lower = thousandths(typed)
    if (lower - sample.origin) % sample.width and not (sample.counts or sample.last_entry()):
        limits = typed + "-" + as_typed(lower + sample.width)
        if (yield from read(session, "Shift the classes to run %s and on?" % limits, "shift")):
            sample.set_fields(origin=lower % sample.width)
    return max(0, sample.class_of(lower))


def _save(session: "Session", i: int, typed: str, replaced: "int | None") -> "Screen[str]":
    """Returns a notice, or "" if the user thought better of it. With none `replaced`, it adds."""
    sample = session.current()
    try:
        count = int(intact(typed))
        if replaced is None:
            replaced = sample.counts.get(i, 0)
            count += replaced
        new = count and i not in sample.counts and sample.lower(i)
        if new and not (yield from confirm_length(session, sample.lower(i), sample.width)):
            return ""
        replace_count(sample, i, count, replaced)
    except ValueError as error:
        return refusal(session, error)
    session.sound = "saved"
    return fitting(spread("saved %d" % count, "total %d" % sample.total), "saved")


def _frame(session: "Session", i: int, typed: str, notice: str, adding: bool) -> Frame:
    sample = session.current()
    name = class_name(sample, i)
    now, entry = "now %d" % sample.counts.get(i, 0), ("add +%s_" if adding else "count %s_") % typed
    aside = "*:replace" if adding else "*:add" if i in sample.counts else ""
    aside = "NOT SAVED" if is_refusal(notice) else "" if typed else aside
    return Frame(
        fitting("Class %s %s" % (name, session.unit()), name),
        notice or fitting(spread(now, "total %d" % sample.total), now),
        spread(entry, aside) if aside else entry,
        "#:save C:del D:back" if typed else "AB:row C:undo D:back",
    )

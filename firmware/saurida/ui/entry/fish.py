"""Fish by fish: type a length and press #."""

from saurida.methods.binning import as_typed

from ..kit.frame import Frame
from ..kit.pages import attempt
from ..kit.question import edit
from ..kit.text import WIDTH, fitting, spread
from ..kit.unloading import Unloading
from ..samples import names
from .live_z import LiveZ
from .notices import class_name, is_refusal, parse_length, refusal, stage_name
from .plausibility import confirm_length, confirm_pool
from .undo import undo

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.storage.sample import Sample

    from ..kit.frame import Screen
    from ..session import Session


_OFFER_TO_CLOSE, _OFFER_TO_SAVE = "# closes last haul", "# saves to the card"


def tally(session: "Session") -> "Screen[None]":
    """Of the current sample, and of any that the user switches to."""
    while (yield from _tally_one(session)):
        from ..samples.switch import switch

        if not (yield from switch(session)):
            return


def _tally_one(session: "Session") -> "Screen[bool]":
    """True to switch samples, and False for the menu."""
    sample = session.current()
    typed = notice = ""
    last = _last_length(sample)
    live = LiveZ(session)
    offer = _offer(session)
    raised = sample.measured != sample.total
    while True:
        # The offer must take no key from someone who just goes on with the first fish.
        key = yield _frame(session, typed, notice or offer, last, live.text, raised)
        if not key:
            continue
        notice = ""
        if key == "D" or (key in ("A", "B") and not typed):
            live.stop()
            return key != "D"
        if key == "#" and offer == _OFFER_TO_CLOSE and not typed:
            from ..samples.haul import close_earlier

            notice = yield from close_earlier(session)
            if session.closed_a_haul and session.card:
                offer, notice = _offer(session), ""
                continue
        elif key == "#" and offer and not typed:
            with Unloading():
                from ..card.save import save

                yield from attempt(session, save(session))
        elif key == "#":
            notice = yield from _save(session, typed, last)
        elif key == "C" and not typed:
            notice = yield from undo(session)
        else:
            typed = edit(session, typed, key, 7)
            continue
        typed, last, offer = "", _last_length(sample), ""
        live.restart()


def _offer(session: "Session") -> str:
    """What a bare # does while the sample is empty, and so has no length to repeat."""
    sample = session.current()
    closed, session.closed_a_haul = session.closed_a_haul, False
    if sample.counts or sample.last_entry():
        return ""
    if closed and session.card:
        return _OFFER_TO_SAVE
    from saurida.actions.samples import left_open

    return _OFFER_TO_CLOSE if left_open(session.root, session.settings, sample) else ""


def _save(session: "Session", typed: str, last: int) -> "Screen[str]":
    """A bare # repeats the last length. Returns a notice if the fish was not saved."""
    try:
        length = parse_length(typed or as_typed(last))
        if not (yield from confirm_pool(session)):
            raise ValueError("left out")
        if typed and not (yield from confirm_length(session, length)):
            raise ValueError("left out")
        mature = None
        if session.current().staging == 1:
            from .staging import ask_mature

            mature = yield from ask_mature(session, length)
        session.current().add_fish(length, mature)
    except ValueError as error:
        return refusal(session, error)
    session.sound = "saved"
    return ""


def _last_length(sample: "Sample") -> int:
    """0 unless the last entry was a fish."""
    _, _, length, _ = sample.last_entry() or (0, 0, 0, 0)
    return length


def _frame(session: "Session", typed: str, notice: str, last: int, z: str, raised: bool) -> Frame:
    """If its counts are `raised`, as a pool's can be, they must not pass for fish measured."""
    sample = session.current()
    title = _title(sample, session.stock.get("name", ""), WIDTH - len(" Z0.553") if z else WIDTH)
    top = "NOT SAVED" if is_refusal(notice) else fitting(spread(title, z).rstrip(), title)
    field = "%s %s_" % (session.unit(), typed)
    word, total = ("measured", sample.measured) if raised else ("total", sample.total)
    entry = fitting(spread(field, "%s %d" % (word, total)), spread(field, "of %d" % total), field)
    hint = "#:same C:undo D:menu" if last else "AB:switch D:menu"
    return Frame(
        top, notice or _status(session, last), entry, "#:save *:dot C:del" if typed else hint
    )


def _title(sample: "Sample", name: str, room: int) -> str:
    start = ("%d POOL " if sample.members else "%d ") % sample.number
    return start + names.species(name, sample.species, sample.sex, room - len(start))


def _status(session: "Session", length: int) -> str:
    if not length:
        kind = names.length_type(session.stock) or "length"
        return fitting("Type %s, then #" % kind, "Type " + kind, "Type length, then #")
    sample = session.current()
    i = sample.class_of(length)
    fish, count = as_typed(length), "n=%d" % sample.counts.get(i, 0)
    stage = stage_name(next(sample.entries()).mature) if sample.staging else ""
    if stage:
        return fitting(spread(fish + stage, count), fish + stage)
    return fitting(spread(fish + " in " + class_name(sample, i), count), spread(fish, count))

"""A card is mounted for one piece of work, and whatever goes wrong with it gets plain words."""

from saurida.messages import Message, Refusal
from saurida.storage.shore._streams import WriteError

from ..kit.collecting import collect_often
from ..kit.pages import confirm_warnings, read
from ..kit.waiting import announce, wait_for

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Generator

    from saurida.storage.shore._streams import Progress

    from ..kit.frame import Screen, T
    from ..session import Session, Slot

    Outcome = tuple[object, list[object]]  # what was done, and any warnings

_FULL = 28, 13  # ENOSPC; and EACCES, which is FAT's answer when a folder cannot grow


def using_card(
    session: "Session", screen: "Callable[[Session, Slot], Screen[Outcome | None]]"
) -> "Screen[None]":
    """The card may be taken out by the time that the outcome is shown."""
    yield from announce(session, "Memory card")
    assert session.card
    slot = session.card()
    try:
        _refuse(slot.mount())
        outcome = yield from screen(session, slot)
    except MemoryError:
        raise Refusal(Message("card.too_large"))
    except (OSError, ValueError, WriteError) as error:
        if slot.failed():
            _refuse("failed")
        if isinstance(error, ValueError):
            raise
        code = (error.cause if isinstance(error, WriteError) else error).args[0]
        raise Refusal(Message("card.full" if code in _FULL else "card.error", code=code))
    finally:
        slot.unmount()
    if outcome and (yield from read(session, str(outcome[0]))):
        yield from confirm_warnings(session, outcome[1])


def work_on_card(session: "Session", title: str, work: "Progress[T]") -> "Screen[T | None]":
    """As `wait_for`. On D the work takes a moment to clear its drafts away."""
    try:
        result = yield from wait_for(session, title, _shares(work))
        if result is None:
            yield from announce(session, "Stopping")
        return result
    finally:
        work.close()


def _shares(work: "Progress[T]") -> "Generator[float, None, T]":
    """Of the whole, where the work gives those of its stages."""
    start, end, done = 0.0, 1.0, 0.0
    try:
        while True:
            collect_often(True)
            step = next(work)
            if isinstance(step, tuple):
                start, end = step
            elif step is not None:
                done = start + (end - start) * step
            yield done
    except StopIteration as stop:
        result: T = stop.value
        return result


def _refuse(fault: str) -> None:
    if fault:
        raise Refusal(
            {
                "absent": Message("card.absent"),
                "not_fat": Message("card.not_fat"),
                "unformatted": Message("card.unformatted"),
                "failed": Message("card.failed"),
            }[fault]
        )

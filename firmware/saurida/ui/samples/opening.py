"""Making a sample the current one, and leaving it."""

from saurida.storage import pools, stocks
from saurida.storage.sample import Sample, exists

from ..kit.pages import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session


def resume(session: "Session") -> "Screen[None]":
    """At power-on: back to the sample that was open."""
    settings = session.settings
    if settings.refusal:
        raise ValueError(settings.refusal)
    if settings.damaged:
        yield from read(session, "A setting was damaged. Your samples are under All samples.")
    gone = [number for number in settings.opened() if not exists(session.root, number)]
    if gone:
        settings.close(*gone)
        session.sound = "ask"
        yield from read(session, "Sample %s was open, and is gone." % ", ".join(map(str, gone)))
    if settings.current():
        yield from enter(session, settings.current())


def enter(session: "Session", number: int, opened: "Sample | None" = None) -> "Screen[None]":
    """Open a sample with its stock's values, and say if any of that was damaged."""
    sample = opened
    if not sample and pools.references(session.root, number):
        from saurida.storage import samples

        from .waiting import work_through

        work = samples.opening(session.root, number)
        sample = yield from work_through(session, "Opening pool %d" % number, work)
        if not sample:
            raise ValueError("pool %d was not opened" % number)
    session.sample = sample = sample or Sample(session.root, number)
    session.stock, session.carried, session.choice = {}, {}, "default"
    session.settings.select(number)
    notice = _losses(sample)
    try:
        session.stock = stocks.load(session.root, sample.species, sample.sex)
    except ValueError as error:
        notice += "Stock %s." % error
    if "damaged" in session.stock:
        notice += "A stock value was damaged: check them."
    if notice:
        session.sound = "ask"
        yield from read(session, notice)


def leave(session: "Session", numbers: list[int]) -> "Screen[None]":
    """Close those samples. If the current one is among them, the last one opened takes over."""
    session.settings.close(*numbers)
    if not session.sample or session.sample.number in numbers:
        session.sample, session.stock, session.carried = None, {}, {}
        for number in session.settings.opened()[-1:]:
            yield from enter(session, number)


def _losses(sample: Sample) -> str:
    if sample.salvaged:
        text = "Sample %d lost its details. %d lengths were salvaged, in classes of 1. "
        return text % (sample.number, sample.total)
    if sample.missing:
        return "Sample %d is cut short: %d record(s) are gone. " % (sample.number, sample.missing)
    if sample.damaged:
        return "Sample %d: %d damaged record(s) skipped. " % (sample.number, sample.damaged)
    return ""

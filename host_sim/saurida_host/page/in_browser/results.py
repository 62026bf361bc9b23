"""What the verdict view shows, worked out in slices so that a key never has to wait for it."""

from saurida.storage import pools
from saurida.ui.samples import taken
from saurida.ui.session import Session

from ...messages import Message
from . import figures, growth
from .listing import species_name
from .wire import reason

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator, Iterator


class Results:
    """`found` gains the `hauls` taken, their verdict and mortality, and then the growth.

    Until then it has the share of the samples that were `read`, if there are several.
    """

    def __init__(self, session: Session) -> None:
        self.found: dict[str, object] = {}
        self._basis = _basis(session)
        self._slices = self._work(_copy(session))

    def hold_for(self, session: Session) -> bool:
        return self._basis == _basis(session)

    def work(self) -> bool:
        """Do a slice. False at each gain, and from then on once there is no more to gain."""
        had = len(self.found)
        return next(self._slices, "done") != "done" and len(self.found) == had

    def _work(self, session: Session) -> "Iterator[object]":
        try:
            yield from self._taking(session)
        except ValueError as error:
            lacking = {"lacking": reason(error)}
            self.found.update({"hauls": {}, "verdict": lacking, "mortality": lacking, "growth": {}})
            return
        verdict = yield from figures.verdict(session)
        yield None
        self.found.update({"verdict": verdict, "mortality": figures.mortality(session)})
        self.found["hauls"] = _taken(session)
        yield None
        self.found["growth"] = yield from growth.in_time(session)

    def _taking(self, session: Session) -> "Generator[None, None, None]":
        for share in taken.taking(session, for_verdict=True):
            if share is not None:
                self.found["read"] = share
            yield


def _copy(session: Session) -> Session:
    """The keypad's own must go on showing the open sample alone."""
    view = Session(session.root)
    view.sample, view.demo, view.stock = session.sample, session.demo, session.stock
    view.choice = session.choice
    return view


def _taken(session: Session) -> "dict[str, object]":
    """What stands in for the open sample in the charts, with notes on the hauls and maturity."""
    notes = taken.about_maturity(session)
    found: dict[str, object] = {"notes": notes}
    if session.hauls and session.sample:
        sex = session.sample.sex if "sex" in session.stock else 0
        name = species_name(session.root, session.sample.species, sex)
        pooled, left_out = session.hauls.pooled, session.hauls.left_out
        fish = pooled.measured()
        found["name"] = Message("app.hauls", species=name, count=pooled.trips, fish=fish)
        found["dates"] = [pooled.first_date, pooled.last_date]
        if left_out:
            notes.append(Message("app.hauls_left_out", count=left_out))
        found["limits"], found["catches"] = session.catches()
    return found


def _basis(session: Session) -> list[object]:
    """All that a key can change, and that the results rest on."""
    basis: list[object] = [session, session.demo, dict(session.stock), session.choice]
    basis += pools.in_use(session.root)
    sample = session.sample
    return basis + ([sample.number, len(sample._log), dict(sample.counts)] if sample else [])

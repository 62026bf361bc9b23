"""The samples that a result is of, once they are chosen: reading them, and saying which."""

from saurida.actions.hauls import Choice
from saurida.messages import Message
from saurida.methods.trips import GEARS

from ..kit.text import fitting
from ..kit.unloading import Unloading
from . import names

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator

    from ..kit.frame import Screen
    from ..session import Session


def take(session: "Session", for_verdict: bool) -> "Screen[bool]":
    """Put the chosen samples' fish in the session. False if the user will not wait."""
    with Unloading():  # to leave room for the result
        from .waiting import work_through

        work = taking(session, for_verdict)
        return bool((yield from work_through(session, "Reading samples", work)))


def taking(session: "Session", for_verdict: bool) -> "Generator[float | None, None, bool]":
    """Until the user chooses, a verdict is of all the samples, and any other result of this one."""
    session.hauls = session.maturity = None
    sample, choice = session.sample, session.choice
    if not sample:
        return True  # the demo
    from saurida.actions import gathering

    root = session.root
    cards = yield from gathering.of_species(root, sample, "sex" in session.stock)
    if choice == "default" and for_verdict and not sample.members:
        choice = Choice()
    if not isinstance(choice, str):
        session.hauls = yield from gathering.gathering(root, sample, cards, choice)
    elif for_verdict:
        session.hauls = yield from gathering.gathering_pool(root, sample)
    if for_verdict and any([card.staging for card in cards]):
        from saurida.actions.maturity import measuring

        session.maturity = yield from measuring(root, cards, sample.unit)
    return True


def describe(session: "Session") -> list[str]:
    """What was taken, in short lines. None for the current sample alone."""
    found, choice = session.hauls, session.choice
    if not found:
        return []
    pooled = found.pooled
    count = "%d haul%s" % (pooled.trips, "s" if pooled.trips > 1 else "")
    lines = [fitting("%s, %d fish" % (count, pooled.measured()), count)]
    if pooled.first_date:
        lines.append(names.period(pooled.first_date, pooled.last_date))
    if not isinstance(choice, str) and choice.gear is not None:
        lines.append("Only " + (GEARS[choice.gear] or "unknown gear"))
    if found.left_out:
        lines += ["%d with other classes left out" % found.left_out]
    return lines


def about_maturity(session: "Session") -> list[Message]:
    """What the staged fish gave the verdict, or why they gave nothing."""
    values, warnings = session.maturity or (None, [])
    origin = values.known["l50"].origin if values else None
    return ([origin] if isinstance(origin, Message) else []) + warnings

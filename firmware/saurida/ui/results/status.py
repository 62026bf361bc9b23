"""Is the stock fished too hard? The verdict, and what lies behind it."""

from saurida.messages import Message
from saurida.methods._numbers import capped_chance

from ..kit.digits import figure, interval, share, short
from ..kit.frame import Frame, Plot
from ..kit.menu import Menu
from ..kit.pages import attempt, read
from ..kit.rows import heights, leaf
from ..kit.text import WIDTH, fitting, spread
from ..kit.unloading import Unloading
from ..kit.waiting import wait_for
from ..samples.taken import about_maturity, describe, take

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from saurida.methods.slices import Work
    from saurida.methods.status import Status

    from ..kit.frame import Screen
    from ..kit.menu import Item
    from ..session import Session

    View = Callable[[Session, Status], Screen[object]]


def status(session: "Session", first: "View | None" = None) -> "Screen[None]":
    """The stock has its L∞. It is worked out again whenever its values or the samples change.

    `first` is shown in place of the verdict. The menu follows only if it returns something true.
    """
    menu = Menu("Status")
    while True:
        stock, choice = session.stock, session.choice
        if not (yield from take(session, for_verdict=True)):
            return
        title = (describe(session) + ["Status"])[0]
        found = yield from wait_for(session, title, estimating(session))
        if not (found and (yield from (first or _verdict)(session, found))):
            return
        while session.stock == stock and session.choice is choice:
            view = yield from menu.choose(session, _VIEWS)
            if not view:
                return
            yield from view(session, found)
        del found  # a board has no room for two


def estimating(session: "Session") -> "Work[Status]":
    """The mathematics is loaded in the first slice, once "Working" is on the screen."""
    from saurida.methods import status

    limits, catches = session.catches()
    kinds = {"": "trawl"} if session.demo else None  # Sommani's was one
    sampling = status.Sampling(session.trips(), kinds)
    given, measured = session.given(), session.measured()
    with Unloading():
        return (yield from status.estimating(limits, catches, given, measured, sampling=sampling))


def _verdict(session: "Session", found: "Status") -> "Screen[bool]":
    with Unloading():  # the catalogues of sentences
        text = _verdict_text(session, found)
    return read(session, text, "menu")


def _verdict_text(session: "Session", found: "Status") -> str:
    """The first page stands alone. The next have it in full, with the advice and the warnings."""
    count = len(found.warnings)
    few = found.lead.key == "verdict.chance_few_fish"
    chance = "Too few fish to tell" if few else _chance(found.p_too_heavy) + " chance it is"
    event = "" if few else "fished too hard"
    spr = _spr(found.spr, found.spr_low, found.spr_high)
    warned = "%d!" % count if count else ""
    paragraphs = [chance, spread(event, warned), spr]
    taken = describe(session)
    if taken:  # the first page must say whose verdict it is, so the chance has one line
        chance = chance if few else "Too hard? %s chance" % _chance(found.p_too_heavy)
        paragraphs = [taken[0], chance, fitting(spread(spr, warned), spr)] + taken[1:]
    paragraphs.append(found.verdict)
    paragraphs += [session.word(x) for x in (found.to_settle, found.to_do) if x]
    paragraphs += ["Warning: " + session.word(warning) for warning in found.messages]
    paragraphs += [str(each) for each in found.basis + about_maturity(session)]
    return "\n".join(paragraphs)


def _chance(chance: float) -> str:
    return share(capped_chance(chance))


def _spr(spr: float, low: float, high: float) -> str:
    return "SPR %.0f%% (%.0f-%.0f%%)" % (100 * spr, 100 * low, max(100 * high, 1))


def _figures(session: "Session", found: "Status") -> "Screen[bool]":
    signs = found.indicators
    rows = (
        ("F/M", figure(found.f_over_m, 2)),
        ("P too hard", _chance(found.p_too_heavy)),
        ("50% caught at", figure(found.sl50, 1, 5)),
        ("95% caught at", figure(found.sl95, 1, 5)),
        ("Mature", share(signs.mature)),
        ("Optimal size", share(signs.optimal)),
        ("Mega-spawners", share(signs.mega_spawners)),
        ("Mean length", figure(signs.mean_length, 1, 5)),
        ("  if F = M", figure(signs.length_at_f_m, 1, 5)),
    )
    return read(session, "\n".join([spread(label, value) for label, value in rows]))


def _fit(session: "Session", found: "Status") -> "Screen[None]":
    """The catch as dots, and the fitted model as a line."""
    limits, catches = found.limits, found.catches
    expected = found.expected
    top = max(max(catches), max(expected))
    dots, line = heights(catches, top), heights(expected, top)

    def page(i: int, side: int) -> Frame:
        both = "%s fit %.0f" % (short(catches[i], 0), expected[i])
        heading = spread(interval(limits, i), both)
        if len(heading) > WIDTH:
            heading = fitting(spread(short(limits[i]), both), interval(limits, i))
        return Frame(heading, plot=Plot(dots, line, i))

    return leaf(session, len(catches), page)


def _rests_on(session: "Session", found: "Status") -> "Screen[bool]":
    lines = [
        "Linf %s %s" % (short(session.given().linf), session.unit()),
        "M/K " + short(found.m_over_k, 2),
        "Mature at " + short(found.l50, 1),
        "Linf as fitted " + short(found.fitted_linf, 1),
        "Assumed: " + "; ".join(found.assumed + ["that the hauls are a fair sample"]),
    ]
    for gear in found.gears if found.gears[1:] else ():
        lines.append("%s alone: mean %s" % (gear.name, short(gear.mean_length, 1)))
        lines.append(_spr(gear.spr, gear.spr_low, gear.spr_high))
    return read(session, "\n".join(lines))


def _stock_values(session: "Session", found: "Status") -> "Screen[None]":
    from ..stock.menu import stock_values

    return stock_values(session)


def _which_samples(session: "Session", found: "Status") -> "Screen[None]":
    from ..samples.hauls import choose

    return choose(session)


def _sources(session: "Session", found: "Status") -> "Screen[None]":
    from ..stock.values import ask_sources

    return ask_sources(session)


def _to_measure(session: "Session", found: "Status") -> "Screen[bool]":
    lines = [str(each.message) for each in found.to_measure]
    return read(session, "\n".join(lines) or str(Message("verdict.nothing_narrows")))


def _what_to_do(session: "Session", found: "Status") -> "Screen[None]":
    with Unloading():
        from .advice import what_to_do

        yield from attempt(session, what_to_do(session, found))


_VIEWS: "tuple[Item[View], ...]" = (
    ("1", "Figures", _figures),
    ("2", "Fit to the catch", _fit),
    ("3", "What it rests on", _rests_on),
    ("4", "Stock values", _stock_values),
    ("5", "Verdict again", _verdict),
    ("6", "Which samples", _which_samples),
    ("7", "Values are from", _sources),
    ("8", "What to measure", _to_measure),
    ("9", "What to do", _what_to_do),
)

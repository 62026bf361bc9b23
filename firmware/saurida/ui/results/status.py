"""Is the stock fished too hard? The verdict, and what lies behind it."""

from ..kit.digits import figure, interval, short
from ..kit.frame import Frame, Plot
from ..kit.menu import Menu
from ..kit.pages import read
from ..kit.rows import heights, leaf
from ..kit.text import WIDTH, fitting, spread, wrap
from ..kit.waiting import wait_for

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable

    from saurida.methods.slices import Work
    from saurida.methods.status import Status

    from ..kit.frame import Screen
    from ..kit.menu import Item
    from ..session import Session


def status(session: "Session") -> "Screen[None]":
    """The stock has its L∞. It is worked out again whenever the stock's values change."""
    menu = Menu("Status")
    while True:
        stock = session.stock
        found = yield from wait_for(session, "Status", estimating(session))
        if not (found and (yield from _verdict(session, found))):
            return
        while session.stock == stock:
            view = yield from menu.choose(session, _VIEWS)
            if not view:
                return
            yield from view(session, found)


def estimating(session: "Session") -> "Work[Status]":
    """The mathematics is loaded in the first slice, once "Working" is on the screen."""
    from saurida.methods import status

    limits, catches = session.catches()
    return (yield from status.estimating(limits, catches, session.given(), session.measured()))


def _verdict(session: "Session", found: "Status") -> "Screen[bool]":
    """The first page stands alone. The next have it in full, with the advice and the warnings."""
    first, second = (wrap(found.headline.replace(" too", "\ntoo")) + [""])[:2]
    count = len(found.warnings)
    if count:
        second = spread(second, "%d warning%s" % (count, "s" if count > 1 else ""))
    low, high = 100 * found.spr_low, max(100 * found.spr_high, 1)
    spr = "SPR %.0f%% (%.0f-%.0f%%)" % (100 * found.spr, low, high)
    paragraphs = [first, second, spr, found.verdict]
    paragraphs += [session.word(x) for x in (found.to_settle, found.to_do) if x]
    paragraphs += ["Warning: " + session.word(warning) for warning in found.messages]
    return read(session, "\n".join(paragraphs), "menu")


def _figures(session: "Session", found: "Status") -> "Screen[bool]":
    signs = found.indicators
    rows = (
        ("F/M", figure(found.f_over_m, 2)),
        ("P too hard", _share(found.p_too_heavy)),
        ("50% caught at", figure(found.sl50, 1, 5)),
        ("95% caught at", figure(found.sl95, 1, 5)),
        ("Mature", _share(signs.mature)),
        ("Optimal size", _share(signs.optimal)),
        ("Mega-spawners", _share(signs.mega_spawners)),
        ("Mean length", figure(signs.mean_length, 1, 5)),
        ("  if F = M", figure(signs.length_at_f_m, 1, 5)),
    )
    return read(session, "\n".join([spread(label, value) for label, value in rows]))


def _share(share: float) -> str:
    return "%.0f%%" % (100 * share)


def _fit(session: "Session", found: "Status") -> "Screen[None]":
    """The catch as dots, and the fitted model as a line."""
    limits, catches = session.catches()
    top = max(catches + found.expected)
    dots, line = heights(catches, top), heights(found.expected, top)

    def page(i: int, side: int) -> Frame:
        both = "%s fit %.0f" % (short(catches[i], 0), found.expected[i])
        heading = spread(interval(limits, i), both)
        if len(heading) > WIDTH:
            heading = fitting(spread(short(limits[i]), both), interval(limits, i))
        return Frame(heading, plot=Plot(dots, line, i))

    return leaf(session, len(catches), page)


def _rests_on(session: "Session", found: "Status") -> "Screen[bool]":
    lines = [
        "Linf %s %s" % (short(session.value("linf") or 0), session.unit()),
        "M/K " + short(found.m_over_k, 2),
        "Mature at " + short(found.l50, 1),
        "Assumed: "
        + "; ".join(found.assumed + ["steady fishing, and a gear that holds large fish"]),
    ]
    return read(session, "\n".join(lines))


def _stock_values(session: "Session", found: "Status") -> "Screen[None]":
    from ..stock.menu import stock_values

    return stock_values(session)


_VIEWS: "tuple[Item[Callable[[Session, Status], Screen[object]]], ...]" = (
    ("1", "Figures", _figures),
    ("2", "Fit to the catch", _fit),
    ("3", "What it rests on", _rests_on),
    ("4", "Stock values", _stock_values),
    ("5", "Verdict again", _verdict),
)

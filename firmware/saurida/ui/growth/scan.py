"""Scan K, show the best curve, and keep it as the stock's."""

from saurida.methods.elefan import LINF_ERROR, searching
from saurida.methods.units import in_a_year
from saurida.methods.values import FROM_SAMPLE

from ..kit.digits import figure, short
from ..kit.frame import Frame, Plot
from ..kit.menu import Menu
from ..kit.pages import attempt, confirm_warnings, read
from ..kit.rows import heights, leaf
from ..kit.text import spread
from ..kit.waiting import wait_for
from ..samples.hauls import choose
from ..stock.values import keep
from .choose import candidates, chosen, gathering, tick

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator
    from typing import Literal

    from saurida.methods.elefan import Elefan
    from saurida.storage.catalog import Card

    from ..kit.frame import Screen
    from ..kit.menu import Item
    from ..session import Session


def growth_from_samples(session: "Session") -> "Screen[None]":
    cards = candidates(session)
    left_out: set[int] = set()
    linf = None  # held at this, or else taken from the largest fish
    menu = Menu()
    while True:
        taken = [card for card in chosen(session, cards) if card.number not in left_out]
        menu.title = "sp%d: %d of %d" % (session.current().species, len(taken), len(cards))
        items: list[Item[Literal["scan", "choose", "hold", "narrow"]]] = [
            ("1", "Scan K", "scan"),
            ("2", "Choose samples", "choose"),
        ]
        if "linf" in session.stock:
            items.append(
                ("3", "Linf held: " + short(linf, 1) if linf else "Linf from fish", "hold")
            )
        items.append(("4", "Period or gear", "narrow"))
        choice = yield from menu.choose(session, items)
        if choice == "narrow":
            yield from choose(session)
        elif choice == "choose":
            yield from tick(session, cards, left_out)
        elif choice == "hold":
            linf = None if linf else session.value("linf")
        elif not choice or (yield from attempt(session, _scan(session, taken, linf))):
            return


def scanning(
    session: "Session", cards: "list[Card]", linf: "float | None" = None
) -> "Generator[float | None, None, Elefan]":
    series = yield from gathering(session, cards)
    return (yield from searching(series, linf, unit=session.unit()))


def _scan(session: "Session", cards: "list[Card]", linf: "float | None") -> "Screen[bool]":
    """True if the curve was kept."""
    found = yield from wait_for(session, "ELEFAN", scanning(session, cards, linf))
    if not (found and (yield from confirm_warnings(session, found.messages))):
        return False
    times = in_a_year(session.per())
    values = {"k": short(found.k / times, 2 if times == 1 else 4)}
    if not linf:
        values.update({"linf": short(found.linf, 1), "linf_error": "%g" % LINF_ERROR})
        values["linf_source"] = FROM_SAMPLE  # ELEFAN takes it from the largest fish
    menu = Menu("Linf %s K %s" % (short(found.linf, 1), values["k"]))
    items: tuple[Item[Literal["keep", "plot", "all"]], ...] = (
        ("1", "Keep for stock", "keep"),
        ("2", "Score against K", "plot"),
        ("3", "All figures", "all"),
    )
    while True:
        choice = yield from menu.choose(session, items)
        if choice == "plot":
            yield from _scores(session, found)
        elif choice == "all":
            yield from _figures(session, found)
        else:
            if choice:
                keep(session, values)
            return bool(choice)


def _scores(session: "Session", found: "Elefan") -> "Screen[None]":
    bars = heights(found.rns, max(found.rns))

    def page(i: int, side: int) -> Frame:
        heading = spread("K %s/yr" % figure(found.ks[i], 2), "Rn " + figure(found.rns[i], 3))
        return Frame(heading, plot=Plot(bars, None, i))

    return leaf(session, len(bars), page, at=found.rns.index(max(found.rns)))


def _figures(session: "Session", found: "Elefan") -> "Screen[bool]":
    rows = [
        ("Linf, " + session.unit(), figure(found.linf, 1)),
        ("K per year", figure(found.k, 2)),
        ("phi'", figure(found.phi, 2)),
        ("Rn", figure(found.rn, 3)),
        ("Anchor", figure(found.anchor, 2)),
        ("Rival K", figure(found.rival_k, 2)),
    ]
    lines = [spread(label, value) for label, value in rows]
    return read(session, "\n".join(lines + ["Chosen: " + "; ".join(found.assumed)]))

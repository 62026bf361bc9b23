"""What can be done with the card. Each item loads only its own code, as all of it is large."""

from ..kit.menu import Menu

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session

_ITEMS = ("1", "Save to card", 1), ("2", "Restore a backup", 2), ("3", "Load species list", 3)


def memory_card(session: "Session") -> "Screen[None]":
    chosen = yield from Menu().choose(session, _ITEMS)
    if chosen == 1:
        from .save import save

        yield from save(session)
    elif chosen == 2:
        from .restore import restore

        yield from restore(session)
    elif chosen == 3:
        from .species import load_species

        yield from load_species(session)

"""Load a species list from the card."""

from saurida.messages import Message, Refusal
from saurida.storage import _files, stocks
from saurida.storage.shore import ON_CARD, species_file

from ..kit.menu import Menu, numbered
from ..kit.pages import read
from .using import using_card, work_on_card

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.storage.shore._streams import Progress

    from ..kit.frame import Screen
    from ..session import Session, Slot
    from .using import Outcome


def load_species(session: "Session") -> "Screen[None]":
    return using_card(session, _load)


def _load(session: "Session", slot: "Slot") -> "Screen[Outcome | None]":
    names = sorted([name for name in _files.names(slot.folder) if _is_csv(name)])
    if _files.size("%s/%s/species.csv" % (slot.folder, ON_CARD)) >= 0:
        names.append(ON_CARD + "/species.csv")
    if not names:
        raise Refusal(Message("card.no_list"))
    name = yield from Menu("Which list?").choose(session, numbered(zip(map(_ascii, names), names)))
    if not name:
        return None
    path = slot.folder + "/" + name
    checked = yield from work_on_card(session, "Reading list", species_file.checking(path))
    if not checked:
        return None
    count, by_sex, warnings = checked
    session.sound = "ask"
    if not (yield from read(session, str(Message("card.to_load", species=count)), "go")):
        return None
    if not (yield from work_on_card(session, "Loading list", _loading(session, path, by_sex))):
        return Message("card.part_loaded"), []
    session.sound = "saved"
    return Message("card.loaded", species=count), list(warnings)


def _loading(session: "Session", path: str, by_sex: set[str]) -> "Progress[bool]":
    try:
        yield from species_file.loading(session.root, path, by_sex)
    finally:
        if session.sample:
            session.stock = stocks.load(session.root, session.sample.species, session.sample.sex)
    return True


def _is_csv(name: str) -> bool:
    return name.lower().endswith(".csv") and name[0] != "."  # a Mac leaves ._NAME beside a file


def _ascii(name: str) -> str:
    return "".join([chr(code) if 32 <= code < 126 else "?" for code in name.encode()])

"""Take a stock's values from the papers."""

from saurida.methods.presets import COUNT, TODAYS_NAMES, preset
from saurida.methods.values import BORROWED

from ..kit.menu import Menu
from ..kit.pages import read
from .values import keep

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..kit.frame import Screen
    from ..session import Session


def pick_preset(session: "Session") -> "Screen[None]":
    menu = Menu("Type a number or B")
    while True:
        number = yield from menu.choose_number(session, list(range(1, COUNT + 1)), _label)
        if not number:
            return
        stock = preset(number)
        text = "\n".join((
            _label(number),
            "Linf %(linf)s %(unit)s\nK %(k)s/%(per)s\n%(species)s, %(place)s" % stock,
        ))  # fmt: skip
        if (yield from read(session, text, "use")):
            break
    values = {name: stock[name] for name in ("linf", "unit", "k", "per", "m", "terminal_f")}
    values["plus"] = ""
    values["linf_source"], values["m_source"] = BORROWED, BORROWED if values["m"] else ""
    if not _is_listed(session.stock.get("name", "")):
        values["name"] = _name(stock["species"])
    if stock["sex"] and session.sample and session.sample.sex:
        values["sex"] = "own"
    keep(session, values)


def _is_listed(name: str) -> bool:
    """A name that no preset gave came from the user's species list, and stays."""
    return bool(name) and name not in [_name(preset(i + 1)["species"]) for i in range(COUNT)]


def _name(species: str) -> str:
    genus, epithet = species.split()
    return genus[0] + "." + epithet


def _label(number: int) -> str:
    """Under today's name. Its page has the name that the paper printed."""
    stock = preset(number)
    name = _name(TODAYS_NAMES.get(stock["species"], stock["species"]))
    return (name[:14] + " " + stock["sex"]).rstrip()

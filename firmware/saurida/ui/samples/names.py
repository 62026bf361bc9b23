"""A sample in the few characters that a line has: its species, day and station."""

from saurida.storage import stocks
from saurida.storage.sample import SEXES

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.storage.catalog import Card

_MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec"
_SHORTEST_NAME = 3


def species(name: str, code: int, sex: int, room: int) -> str:
    """With its sex. A name may be cut short, but not a code, which can overrun the room."""
    mark = " " + SEXES[sex] if sex else ""
    shown = plain(name[: max(_SHORTEST_NAME, room - len(mark))]).rstrip()
    return (shown if shown.strip("? ") else "sp%d" % code) + mark


def length_type(stock: dict[str, str]) -> str:
    return plain(stock.get("length_type", ""))


def species_of(root: str, card: "Card", room: int) -> str:
    return species(
        stock_of(root, card.species, card.sex).get("name", ""), card.species, card.sex, room
    )


def stock_of(root: str, code: int, sex: int) -> dict[str, str]:
    """Nothing if it cannot be read: opening a sample of that species says why."""
    try:
        return stocks.load(root, code, sex)
    except ValueError:
        return {}


def day(date: int, gap: str = "") -> str:
    """20261221 is "21Dec"."""
    return "%s%s%s" % (date % 100 or "", gap if date % 100 else "", _month(date)) or "-"


def period(first: int, last: int) -> str:
    """Such as "Jan-Nov 2026"."""
    start, end = [("%s %d" % (_month(date), date // 10000)).strip() for date in (first, last)]
    if start == end:
        return end
    return ((_month(first) if first // 10000 == last // 10000 else "") or start) + "-" + end


def _month(date: int) -> str:
    month = date // 100 % 100
    return _MONTHS[3 * month - 3 : 3 * month] if month else ""


def haul(date: int, station: int) -> str:
    return "%s s%d" % (day(date), station)


def row(root: str, card: "Card", room: int) -> str:
    """Where long codes leave too little room, the day gives way, and then the station."""
    if not card.width:
        return "damaged"
    name = stock_of(root, card.species, card.sex).get("name", "")
    for end in " " + haul(card.date, card.station), " s%d" % card.station, "":
        start = species(name, card.species, card.sex, room - len(end))
        if len(start + end) <= room:
            break
    return start + " " * (room - len(start + end)) + end


def plain(text: str) -> str:
    """Displays have only ASCII, and an HD44780 has other signs at the backslash and past "}"."""
    return "".join([c if " " <= c <= "}" and c != "\\" else _unaccented(c) for c in text])


def _unaccented(letter: str) -> str:
    from ..kit.accents import unaccented  # most names need none of it

    return unaccented(letter)

"""A species' length at maturity, from the fish that were staged in any of its samples."""

from saurida.storage.sample import SEXES, UNITS, Sample

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.messages import Message
    from saurida.methods.slices import Work
    from saurida.methods.values import Values
    from saurida.storage.catalog import Card

    Measured = tuple[Values | None, list[Message]]


def measuring(root: str, cards: "list[Card]", unit: int) -> "Work[Measured | None]":
    """The values for a verdict, in that unit, and any warnings. None if no fish was staged."""
    staged: dict[tuple[int, bool], int] = {}  # by length, in thousandths of a mm, and if female
    mature: dict[tuple[int, bool], int] = {}
    for card in cards:
        if card.staging:
            for fish in Sample(root, card.number, alone=True).entries():
                if fish.mature is not None:
                    key = fish.length * _in_mm(card.unit), SEXES[card.sex] == "F"
                    staged[key] = staged.get(key, 0) + 1
                    mature[key] = mature.get(key, 0) + fish.mature
            yield
    if not staged:
        return None
    from saurida.methods.maturity import for_verdict

    yield
    scale = 1000 * _in_mm(unit)
    return for_verdict(((k[0] / scale, k[1], n, mature[k]) for k, n in staged.items()), UNITS[unit])


def _in_mm(unit: int) -> int:
    return 1 if UNITS[unit] == "mm" else 10

"""What was probably mistyped: a length far from the others, or a species' name."""

import re
from collections import Counter
from collections.abc import Iterable
from difflib import get_close_matches
from itertools import pairwise

from ...messages import Message
from .. import cells, names
from ..cells import Counts, Span
from ..counting.tally import Tally
from ..detection.columns import Role
from . import units
from .grid import show

# These are judgements. A slip of the decimal point is tenfold; a brood of young is not.
_FAR_ABOVE, _FAR_BELOW = 1.5, 3  # times the next length
_MOST_SLIPS = 0.05  # of the fish, at either end; or one fish
_ALIKE = 0.9  # by `difflib`: a letter or two in a name of twenty


def outliers(tally: Tally, counts: Counts, unit: str | None) -> dict[Span, Message]:
    """The lengths beyond a wide gap, each with the first row that has it."""
    length = {s: units.in_unit(s, unit).lower for s, fish in counts.items() if fish and s.is_exact}
    if len(set(length.values())) < 4:
        return {}
    rising = sorted(length, key=length.__getitem__)
    step = min(filter(None, (length[b] - length[a] for a, b in pairwise(rising))))
    most = max(1, _MOST_SLIPS * sum(counts.values()))
    found: list[Span] = []
    for inward, factor in (rising[::-1], _FAR_ABOVE), (rising, _FAR_BELOW):
        fish, beyond = 0.0, 0
        for i, (span, inner) in enumerate(pairwise(inward), 1):
            if (fish := fish + counts[span]) > most:
                break
            small, large = sorted([length[span], length[inner]])
            beyond = i if large > factor * (small + step) else beyond
        found += inward[:beyond]
    return {span: _placed(span, *tally.first_rows[span]) for span in found}


def _placed(span: Span, row: int, file: str) -> Message:
    key = "reading.at_row_of_file" if file else "reading.at_row"
    return Message(key, length=show(span.lower), row=row, file=file)


def spellings(tallies: Iterable[Tally]) -> list[Message]:
    """For each species that has them, the rarer names that are nearly its own."""
    fish = Counter[str]()
    for tally in tallies:
        for column, seen in tally.seen.items():
            if column.role is Role.SPECIES:
                fish.update({x: round(sum(own.values())) for x, own in seen.by_label().items()})
    usual: dict[str, list[str]] = {}  # by its letters: the commonest spelling, and the others
    # Codes, and names such as "Siganus sp. 2", differ by a letter on purpose.
    for name in [name for name, _ in fish.most_common(1000) if not re.search(r"\d|^.{,4}$", name)]:
        letters = re.sub(r"[\W_]+", " ", names.unaccented(cells.clean(name))).strip()
        same = [own for own in usual if _abbreviates(letters, own) or _abbreviates(own, letters)]
        same = same or get_close_matches(letters, usual, 1, _ALIKE)
        usual.setdefault(same[0] if same else letters, []).append(name)
    return [
        Message("reading.spellings", names=", ".join(own), pairs=[(x, own[0]) for x in own[1:]])
        for own in usual.values()
        if len({*map(cells.clean, own)}) > 1
    ]


def _abbreviates(short: str, full: str) -> bool:
    """As "s elongata" does "saurida elongata"."""
    return short[1:2] == " " and short == f"{full[0]} {full.partition(' ')[2]}"

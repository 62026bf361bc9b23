"""Which of a file's maturity stages count as mature."""

import re
from collections.abc import Collection

from . import cells, names

# In the languages of `names` as a model gave them, without accents or tone marks.
_YES_OR_NO = {
    **dict.fromkeys(
        ["yes", "y", "true", "si", "sim", "oui", "ya", "mature", "mat", "adult", "maduro", "madura",
         "matang", "ใช"],
        True,
    ),
    **dict.fromkeys(
        ["no", "n", "false", "nao", "non", "tidak", "immature", "imm", "not mature", "juvenile",
         "inmaduro", "inmadura", "imaturo", "imatura", "belum", "belum matang", "ไมใช"],
        False,
    ),
}  # fmt: skip
_PAIRS = {"0": False, "1": True}, {"i": False, "m": True}  # only where there is no other stage
_UNSTAGED = {"u", "unk", "unknown", "undetermined", "indeterminate", "indet", "not staged"}
_ROMAN = ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii"]


def is_staged(cell: str) -> bool:
    return not cells.is_missing(cell) and cells.clean(cell) not in _UNSTAGED


def says_mature(text: str) -> bool | None:
    """None for a stage such as "III" or "spent", whose meaning differs from scale to scale."""
    return _YES_OR_NO.get(names.unaccented(cells.clean(text)))


def place(stage: str) -> tuple[float, str]:
    """In the scale: "III", "3" and "stage 3" are one, and come before "3b". Words are last."""
    text = cells.clean(stage).removesuffix(".0")
    found = re.fullmatch(r"(?:[a-z]{3,} ?(?=\d)|[a-z]{3,} )?(\d{1,3}|[iv]+) ?([a-d]?)\b.*", text)
    if found and (found[1].isdecimal() or found[1] in _ROMAN):
        return int(found[1]) if found[1].isdecimal() else _ROMAN.index(found[1]) + 1, found[2]
    return float("inf"), text


def classified(stages: Collection[str], mature: Collection[str]) -> dict[str, bool | None]:
    """Whether each stage is mature, in their order. `mature` is the user's: "III+" is III on."""
    ordered = sorted(stages, key=place)
    if mature:
        return {stage: any(_names(given, stage) for given in mature) for stage in ordered}
    texts = {stage: cells.clean(stage).removesuffix(".0") for stage in ordered}
    for pair in _PAIRS:
        if pair.keys() == {*texts.values()}:
            return {stage: pair[text] for stage, text in texts.items()}
    return {stage: says_mature(stage) for stage in ordered}


def _names(given: str, stage: str) -> bool:
    """A stage with no letter, such as 3, names 3a and 3b too."""
    first, dash, last = given.strip().removesuffix("+").partition("-")
    own, low = place(stage), place(first)
    if float("inf") in (own[0], low[0]):
        return cells.clean(given) == cells.clean(stage)
    high = (float("inf"), "") if given.strip().endswith("+") else place(last) if dash else low
    return low <= own <= (high[0], high[1] or "z")

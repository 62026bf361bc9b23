"""A species list from a CSV file into a store, a row at a time: a board cannot hold it whole."""

from saurida.messages import Message

from .._files import StorageError, size
from ..stocks import overlay
from . import changes, species

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator
    from typing import BinaryIO

    from ._streams import Progress

_LONGEST_LINE = 2000


def checking(path: str) -> "Progress[tuple[int, set[str], list[Message]]]":
    """Refuses at the first fault. Returns how many species, those listed by sex, and warnings."""
    warnings: list[Message] = []
    codes, by_sex, total = set(), set(), size(path)
    with open(path, "rb") as file:
        for stock in species.reading(_rows(file), warnings):
            species.code_of(stock)
            codes.add(stock["species"])
            if "sex" in stock:
                by_sex.add(stock["species"])
            said = [warning.key for warning in warnings]
            warnings += [each for each in species.cautions([stock]) if each.key not in said]
            yield file.tell() / total
    return len(codes), by_sex, warnings


def loading(root: str, path: str, by_sex: set[str]) -> "Progress[None]":
    """Of a list that was checked. The rows for one sex go last, as they inherit."""
    both: dict[str, dict[str, str]] = {}
    total = size(path)
    for of_one_sex in (False, True) if by_sex else (False,):
        with open(path, "rb") as file:
            for stock in species.reading(_rows(file), []):
                code = stock["species"]
                if ("sex" in stock) == of_one_sex:
                    changes.apply(root, species.plan(root, [overlay(both.get(code, {}), stock)]))
                    if code in by_sex and not of_one_sex:
                        both[code] = stock
                yield file.tell() / total


def _rows(file: "BinaryIO") -> "Iterator[list[str]]":
    mark = ""
    while data := file.readline(_LONGEST_LINE):
        try:
            line = data.decode().rstrip("\r\n")
        except UnicodeError:
            line = "\0"
        if "\0" in line or "\r" in line or len(data) == _LONGEST_LINE:
            raise StorageError(Message("species_list.not_utf8"))
        mark = mark or (species.mark_in(line) if line.strip() else "")
        yield species.split(line, mark)[0]

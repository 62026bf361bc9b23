"""A text file as rows of cells, whatever its encoding and its delimiter."""

import csv
import io
import re
import sys
from collections import Counter
from contextlib import ExitStack
from functools import partial
from itertools import islice, pairwise
from typing import BinaryIO

from ..messages import Message, Refusal
from .cells import label
from .encoding import detect
from .request import FileRequest
from .rows import Rows, Source

DELIMITERS = {"comma": ",", "semicolon": ";", "tab": "\t", "pipe": "|", "space": " "}
_RECORD_HEADERS = ("recordtype", "recordheader")


def open_text(file: BinaryIO, size: int, request: FileRequest, stack: ExitStack) -> list[Source]:
    encoding = detect(file, request.encoding)
    file.seek(0)
    text = stack.enter_context(io.TextIOWrapper(file, encoding, newline=""))
    head = text.read(500_000).lstrip("\ufeff").splitlines()[:300]
    if any("\0" in line for line in head):
        raise Refusal(Message("reading.not_text"))
    delimiter = DELIMITERS[request.delimiter] if request.delimiter else _sniff(head)

    def rows() -> Rows:
        text.seek(0)
        if text.read(1) != "\ufeff":
            text.seek(0)
        split = _split(text, delimiter)
        return _with_progress(split, file, size) if size > 2e6 and sys.stderr.isatty() else split

    name = {value: key for key, value in DELIMITERS.items()}.get(delimiter)
    kind = f"{encoding}, " + (f"{name}-separated" if name else "one column")
    whole = Source(rows, kind, delimiter)
    if head and head[0].lstrip('"').lower().startswith(_RECORD_HEADERS):
        return _record_types(whole)
    return [whole]


def _record_types(whole: Source) -> list[Source]:
    """An ICES exchange file stacks tables of hauls (HH), lengths (HL) and aged fish (CA)."""
    headers: dict[str, list[str]] = {}
    for above, row in pairwise(row for _, row in whole.rows() if row):
        if above[0].lower() in _RECORD_HEADERS:
            headers.setdefault(row[0], above)
    if len(headers) < 2:
        return [whole]

    def rows(record: str) -> Rows:
        header = headers[record]
        return ((n, row) for n, row in whole.rows() if row and (row[0] == record or row == header))

    return [
        Source(partial(rows, record), f"{whole.kind}, {name} records", whole.delimiter, name)
        for record in sorted(headers, key=lambda record: record != "HL")
        for name in [label(record)]
    ]


def _sniff(lines: list[str]) -> str:
    """csv.Sniffer takes a decimal comma for the delimiter, and is thrown by titles."""
    if lines and re.fullmatch(r'"?sep=(.)"?', lines[0]):
        return lines[0].strip('"')[4]
    bare = [re.sub(r'"[^"]*"', "0", line).strip(" ") for line in lines if line.strip()]
    if mark := _in_every_row(bare):
        return mark
    data = [line for line in bare if re.search(r"\d", line) and line[0] != "#"]
    plain = [line for line in data if not re.search(r"[^\W\d]{2,} +[^\W\d]{2,}", line)] or data

    def mostly(pattern: str) -> bool:
        return 2 * sum(bool(re.search(pattern, line)) for line in plain) > len(plain)

    for mark in "\t;|":
        if mostly(re.escape(mark)):
            return mark
    titles = bare[: bare.index(plain[0])] if plain else []
    comma_header = bool(titles) and "," in titles[-1]
    if mostly(",") and (comma_header or mostly(r"(?<!\d),|,(?!\d)")):
        return ","
    counts = Counter(len(_words(line)) for line in plain)
    if counts and counts.most_common(1)[0][0] > 1 and not mostly(r"^[\d.,]+ *[cm]m$"):
        return " "
    if titles and not comma_header and all(line.count(",") <= 1 for line in plain):
        return ""  # one column, perhaps with decimal commas
    if all(re.fullmatch(r"\d+(,\d)?", line) for line in bare) and not all("," in x for x in bare):
        return ""  # the same, with no heading. Were it two columns, every row would have both
    return ","


def _in_every_row(lines: list[str]) -> str | None:
    """A mark that most lines have equally often, and that is plainly no decimal comma."""
    for mark in "\t;|,":
        for times, alike in Counter(line.count(mark) for line in lines).most_common(1):
            if times and alike > max(2, len(lines) / 2):
                rows = [line for line in lines if line.count(mark) == times]
                plain = mark != "," or any(re.search(r"[^\W\d],|,[^\W\d]", row) for row in rows)
                return mark if plain else None
    return None


def _words(line: str) -> list[str]:
    """Cells set apart by spaces. "10 - 12", "30 +" and "Length (cm)" are each one."""
    line = re.sub(r"(?<=\d) +[-–] +(?=\d)", "-", line)
    line = re.sub(r" +(?=\(|\+(\s|$))", "", line)
    return [word.strip('"') for word in re.findall(r'"[^"]*"|\S+', line)]


def _split(text: io.TextIOWrapper, delimiter: str) -> Rows:
    if delimiter == " ":
        yield from enumerate(map(_words, text), 1)
        return
    reader = csv.reader(text, delimiter=delimiter or "\x1f", skipinitialspace=True, strict=True)
    try:
        yield from enumerate(reader, 1)
    except csv.Error as error:
        raise Refusal(Message("reading.bad_csv", line=reader.line_num, error=str(error))) from None


def _with_progress(rows: Rows, file: BinaryIO, size: int) -> Rows:
    from tqdm import tqdm

    with tqdm(total=size, unit="B", unit_scale=True, leave=False, desc="reading") as bar:
        while batch := list(islice(rows, 2000)):
            yield from batch
            bar.update(file.tell() - bar.n)

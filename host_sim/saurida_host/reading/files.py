"""Read every table that a request names into a tally for each group, in one pass each."""

from collections import Counter
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ..messages import Message, Refusal, cause_of
from ..records import Record
from . import account, cells, forms, names, saved
from .counting.collect import Collector
from .counting.routes import Accumulator
from .detection.choose import candidate_layouts, choose
from .detection.layout import Layout
from .detection.scores import SURE
from .paths import File
from .pulled import table as pulled
from .request import SampleRequest
from .rows import Source
from .sheet import NoTable, Sheet, opened, unread
from .source import open_sources


class _Candidate(NamedTuple):
    """A sheet that may hold the fish."""

    source: Source  # as the file has it
    layouts: list[Layout]  # the best first
    skipped: dict[int, str]  # the rows of a pulled table that the sheet does not show, and why
    warnings: list[Message]

    @property
    def score(self) -> float:
        return min(self.layouts[0].score, SURE)

    @property
    def is_plain(self) -> bool:
        """Whether it surely holds fish. The "length" on a sheet of boats need not be theirs."""
        named = all(column.rank == 3 for column in self.layouts[0].lengths)
        return self.score == SURE and named and not names.has(self.source.name, names.OTHER_THINGS)

    @property
    def rows(self) -> int:
        return len(self.layouts[0].table.sheet.head)


def read_files(
    files: list[File], request: SampleRequest, warnings: list[Message]
) -> tuple[Accumulator, Record]:
    """The fish, and the record of how they were read."""
    accumulator = Accumulator(request, len(files) > 1)
    tables: list[Record] = []
    notes: dict[Message, list[str]] = {}  # each with the files that gave it
    for file in files:
        found: list[Message] = []
        own = replace(request, file=file.path)
        try:
            with opened(own) as sources, tables_of_form(file, own) as form:
                tables += _read_sheets(sources, form, file, own, accumulator, found)
        except NoTable as error:
            if file.named or (file is files[-1] and not tables):
                raise
            warnings.append(Message("reading.file_left_out", cause=cause_of(error)))
        for warning in dict.fromkeys(found):
            notes.setdefault(warning, []).append(own.name)
    for warning, paths in notes.items():
        placed = Message("reading.in_file", file=cells.listed(paths, 1), cause=warning)
        warnings.append(placed if len(files) > 1 else warning)
    return accumulator, account.of_all(tables)


def check_flags(accumulator: Accumulator, warnings: list[Message]) -> None:
    """Refuse a `--where` or a `--sample` that no row met."""
    for condition in accumulator.conditions.values():
        if fault := condition.fault():
            if not condition.negated:
                raise Refusal(fault)
            warnings.append(fault)
        if condition.met_blank:
            warnings.append(Message("reading.blank_left_out", column=condition.label))
    for name, met in accumulator.samples_met.items():
        if not met:
            offered = ", ".join(list(dict.fromkeys(accumulator.samples_offered))[:12])
            known = f"the samples are {offered}" if offered else "no row is labelled so"
            raise ValueError(f"--sample {cells.label(name)}: {known}")


@contextmanager
def tables_of_form(file: File, request: SampleRequest) -> Iterator[list[Source]]:
    """Those in the other files of its export, each under its file's name."""
    with ExitStack() as stack:
        paths = [path for path in file.form if path != file.path]
        sources = [open_sources(replace(request, file=path), stack)[0] for path in paths]
        yield [
            s._replace(name=cells.label(Path(p).stem)) for s, p in zip(sources, paths, strict=True)
        ]


def _read_sheets(
    sources: list[Source],
    form: list[Source],
    file: File,
    request: SampleRequest,
    accumulator: Accumulator,
    warnings: list[Message],
) -> list[Record]:
    """The likeliest sheet that gives fish; or with `--by sheet`, each that surely holds some."""
    by_sheet = "sheet" in [name.lower() for name in request.by]
    read: dict[Source, Record] = {}
    failed: dict[Source, ValueError] = {}
    for found in likeliest_first(sources, form, file, request):
        if (read or failed) and found.score < SURE:
            break
        collector, name = None, found.source.name
        try:
            collector = Collector(choose(found.layouts), accumulator)
            collector.run()
        except ValueError as error:
            # A sheet that has given fish is the right one, and its fault must be mended.
            if by_sheet or (collector and collector.has_fish):
                raise
            failed[found.source] = error
            continue
        for warning in found.warnings + collector.warnings():
            placed = Message("reading.in_sheet", sheet=name, cause=warning)
            warnings.append(placed if by_sheet else warning)
        record = read[found.source] = account.of_table(collector)
        record["rows_skipped"] |= Counter(found.skipped.values())
        chosen = name if len(sources) > 1 and not by_sheet else request.sheet
        record["settings"] = saved.of_table(collector, chosen)
        if not by_sheet:
            break
    if not read:
        raise next(iter(failed.values()))
    for source, fault in failed.items():
        warnings.append(Message("reading.sheet_left_out", sheet=source.name, cause=cause_of(fault)))
    others = [source for source in sources if source not in read and source not in failed]
    if by_sheet:
        warnings += [Message("reading.sheet_without_lengths", sheet=s.name) for s in others]
    else:
        (source,) = read
        is_repeat = forms.is_repeat(source)  # whose parents were read with it
        warnings += unread(source, [s for s in others if not (is_repeat and forms.is_linked(s))])
    return list(read.values())


def likeliest_first(
    sources: list[Source], form: list[Source], file: File, request: SampleRequest
) -> Iterator[_Candidate]:
    """In the workbook's order, but that a vaguely headed sheet yields to a plain and longer one.

    A sheet is opened only when those before it will not do.
    """
    waiting: list[_Candidate] = []
    lacking: list[NoTable] = []
    for source in sources:
        try:
            found = _candidate(source, form, file, request)
        except NoTable as error:
            lacking.append(error)
            continue
        if not found.is_plain:
            waiting.append(found)
            continue
        before = [other for other in waiting if other.score == SURE and other.rows >= found.rows]
        waiting = [other for other in waiting if other not in before]
        yield from [*before, found]
    if len(lacking) == len(sources):
        raise lacking[0]
    yield from sorted(waiting, key=lambda other: -other.score)


def _candidate(
    source: Source, form: list[Source], file: File, request: SampleRequest
) -> _Candidate:
    skipped: dict[int, str] = {}
    warnings: list[Message] = []
    if table := pulled.find(source):
        shown = pulled.counted_rows(source, table, request, file.elsewhere, skipped)
        request = pulled.with_flags(request, table)
    else:
        shown = forms.as_one_table(source, [*source.sheets, *form], request, warnings)
    return _Candidate(source, candidate_layouts(Sheet(shown, request), request), skipped, warnings)

"""Read every table that a request names into a tally for each group, in one pass each."""

import os
from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from ..messages import Message, Refusal, cause_of
from ..records import Record
from . import account, cells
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


def read_files(
    files: list[File], request: SampleRequest, warnings: list[Message]
) -> tuple[Accumulator, Record]:
    """The fish, and the record of how they were read."""
    accumulator = Accumulator(request, len(files) > 1)
    tables: list[Record] = []
    notes: dict[Message, list[str]] = {}  # each with the files that gave it
    for file in files:
        found: list[Message] = []
        try:
            with opened(replace(request, file=file.path)) as sources:
                for sheet, layouts, own, skipped in _tables(sources, file, request, found):
                    layout = choose(sheet, layouts, own)
                    collector = Collector(sheet, layout, own, accumulator)
                    collector.run()
                    found += [
                        Message("reading.in_sheet", sheet=sheet.source.name, cause=warning)
                        if _by_sheet(request)
                        else warning
                        for warning in collector.warnings()
                    ]
                    tables.append(account.of_table(file.path, sheet, layout, collector))
                    tables[-1]["rows_skipped"] |= Counter(skipped.values())
        except NoTable as error:
            if file.named or (file is files[-1] and not tables):
                raise
            warnings.append(Message("reading.file_left_out", cause=cause_of(error)))
        for warning in found:
            notes.setdefault(warning, []).append(os.path.basename(file.path))
    for warning, names in notes.items():
        placed = Message(
            "reading.in_file", file=cells.listed(map(cells.label, names), 1), cause=warning
        )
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


def _by_sheet(request: SampleRequest) -> bool:
    return "sheet" in [name.lower() for name in request.by]


class _Candidate(NamedTuple):
    sheet: Sheet
    layouts: list[Layout]  # the best first
    request: SampleRequest
    skipped: dict[int, str]  # the rows of a pulled table that the sheet does not show, and why


def _candidate(source: Source, file: File, request: SampleRequest) -> _Candidate:
    request = replace(request, file=file.path)
    skipped: dict[int, str] = {}
    if table := pulled.find(source):
        source = pulled.counted_rows(source, table, request, file.elsewhere, skipped)
        request = pulled.with_flags(request, table)
    sheet = Sheet(source, request)
    return _Candidate(sheet, candidate_layouts(sheet, request), request, skipped)


def _tables(
    sources: list[Source], file: File, request: SampleRequest, warnings: list[Message]
) -> list[_Candidate]:
    """The first sheet that surely holds lengths, else the likeliest. With `--by sheet`, each."""
    found: dict[Source, _Candidate] = {}
    lacking: list[NoTable] = []
    for source in sources:
        try:
            found[source] = _candidate(source, file, request)
        except NoTable as error:
            lacking.append(error)
            continue
        if found[source].layouts[0].score >= SURE and not _by_sheet(request):
            break
    if not found:
        raise lacking[0]
    scores = {source: candidate.layouts[0].score for source, candidate in found.items()}
    best = max(scores, key=scores.__getitem__)
    if not _by_sheet(request):
        warnings += unread(best, sources)
        return [found[best]]
    read = [source for source in found if scores[source] >= min(SURE, scores[best])]
    warnings += [
        Message("reading.sheet_without_lengths", sheet=s.name) for s in sources if s not in read
    ]
    return [found[source] for source in read]

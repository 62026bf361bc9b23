"""Read every table that a request names into a tally for each group, in one pass each."""

import os
from collections.abc import Iterator
from dataclasses import replace

from ..messages import Message, Refusal, cause_of
from ..records import Record
from . import account, cells, pulled
from .counting.collect import Collector
from .counting.routes import Accumulator
from .detection.choose import candidate_layouts, choose
from .detection.layout import Layout
from .detection.scores import SURE
from .paths import File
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
        own = replace(request, file=file.path)
        own = pulled.as_pulled(own, file.header) if file.header else own
        found: list[Message] = []
        try:
            with opened(own) as sources:
                for sheet, layout in _tables(sources, own, found):
                    collector = Collector(sheet, layout, own, accumulator)
                    collector.run()
                    found += [
                        Message("reading.in_sheet", sheet=sheet.source.name, cause=warning)
                        if _by_sheet(request)
                        else warning
                        for warning in collector.warnings()
                    ]
                    tables.append(account.of_table(file.path, sheet, layout, collector))
                    if [*own.where] == [pulled.COUNTED] and not request.where:
                        pulled.tell_of_pools(tables[-1]["rows_skipped"])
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


def _tables(
    sources: list[Source], request: SampleRequest, warnings: list[Message]
) -> Iterator[tuple[Sheet, Layout]]:
    """The first sheet that surely holds lengths, else the likeliest. With `--by sheet`, each."""
    candidates: list[tuple[Sheet, list[Layout]]] = []
    lacking: list[NoTable] = []
    for source in sources:
        try:
            sheet = Sheet(source, request)
            candidates.append((sheet, candidate_layouts(sheet, request)))
        except NoTable as error:
            lacking.append(error)
            continue
        if candidates[-1][1][0].score >= SURE and not _by_sheet(request):
            break
    if not candidates:
        raise lacking[0]
    best = max(candidates, key=lambda pair: pair[1][0].score)
    chosen = [best]
    if _by_sheet(request):
        chosen = [pair for pair in candidates if pair[1][0].score >= min(SURE, best[1][0].score)]
        read = [sheet.source for sheet, _ in chosen]
        warnings += [
            Message("reading.sheet_without_lengths", sheet=s.name) for s in sources if s not in read
        ]
    else:
        warnings += unread(best[0].source, sources)
    for sheet, readings in chosen:
        yield sheet, choose(sheet, readings, request)

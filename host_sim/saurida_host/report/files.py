"""Write the report's page, plots and tables."""

import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from ..language import Language
from ..records import Record
from . import export, page, plots


class Places(NamedTuple):
    out: Path
    plots: Path | None
    plot_format: str
    tables: Path | None  # an .xlsx, or a folder for CSV


def write(
    record: Record, title: str, places: Places, sources: Sequence[Path], language: Language
) -> list[Path]:
    """The files written. If one of them is among the `sources` that were read, none is."""
    _spare(sources, [places.out])  # before the slow drawing
    files = {places.out: page.render(record, title, language).encode()}
    if places.plots:
        files |= _plot_files(record, places.plots, places.plot_format)
    if places.tables and places.tables.suffix.lower() == ".xlsx":
        files[places.tables] = export.as_workbook(export.tables(record, title))
    elif places.tables:
        for name, rows in export.tables(record, title).items():
            files[places.tables / f"{name}.csv"] = export.as_csv(rows)
    _spare(sources, files)
    return _saved(files)


def write_plots(record: Record, folder: Path, kind: str) -> list[Path]:
    """The plots alone, of whichever parts the record has."""
    return _saved(_plot_files(record, folder, kind))


def _plot_files(record: Record, folder: Path, kind: str) -> dict[Path, bytes]:
    return {folder / f"{name}.{kind}": picture for name, picture in _pictures(record, kind)}


def _saved(files: dict[Path, bytes]) -> list[Path]:
    for path, content in files.items():
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)
    return list(files)


def _spare(sources: Sequence[Path], targets: Iterable[Path]) -> None:
    for path in filter(Path.exists, targets):
        if any(source.exists() and path.samefile(source) for source in sources):
            raise ValueError(f"{path} is the file being read: choose another name")


def _pictures(record: Record, kind: str) -> Iterator[tuple[str, bytes]]:
    if "groups" not in record:
        yield from plots.of_one(record, kind).items()
        return
    groups = record["groups"]
    if comparison := plots.comparison(groups, kind):
        yield "spr", comparison
    for number, (name, picture) in enumerate(plots.trends(groups, kind).items(), 1):
        yield "trend" + (name and "-" + _file_name(number, name)), picture
    for number, group in enumerate(groups, 1):
        for name, picture in plots.of_one(group, kind).items():
            yield f"{_file_name(number, group['name'])}/{name}", picture


def _file_name(number: int, name: str) -> str:
    """The number keeps apart the names that come out alike."""
    # Thai writes its vowels and tones as marks, which a regular expression takes for no letters.
    kept = "".join(c if unicodedata.category(c)[0] in "LMN" else " " for c in name[:40])
    return "-".join([f"{number:02}", *kept.split()])

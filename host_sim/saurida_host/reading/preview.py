"""A file's first rows and the reader's guesses, for a user to correct even after a refusal."""

from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from . import cells, forms, saved
from .detection.choose import choose
from .detection.columns import Role
from .detection.headers import headers
from .detection.layout import table_of
from .files import likeliest_first, tables_of_form
from .paths import files_of
from .request import SampleRequest
from .sheet import Sheet, opened

_ROWS = 20


class Preview(NamedTuple):
    sheets: list[str]  # empty for a text file
    sheet: str
    header_row: int  # 0 for none
    headings: list[str]  # as the settings name them: a blank or repeated one goes by its number
    roles: list[str]  # of `saved.ROLES`, for each heading
    rows: list[list[str]]  # the first under the header, with a form's repeats joined


def preview(request: SampleRequest) -> Preview:
    """Of the first file. It raises only for one that cannot be opened, or that has no rows."""
    file = files_of(request, [])[0]
    request = replace(request, file=file.path)
    with opened(request) as sources, tables_of_form(file, request) as form:
        try:
            found = next(likeliest_first(sources, form, file, request))
        except ValueError:
            source = sources[0]
            sheet = Sheet(forms.as_one_table(source, [*source.sheets, *form], request, []), request)
            header = sheet.header_at(request.header_row or sheet.head[0][0])
            with suppress(ValueError):
                header = max(headers(sheet, request), key=lambda offer: offer[1])[0]
            table, roles = table_of(sheet, header, SampleRequest(file.path)), {}
        else:
            layout = found.layouts[0]
            with suppress(ValueError):
                choose(found.layouts)
            table, roles = layout.table, dict.fromkeys(layout.lengths, Role.LENGTH)
            roles |= dict.fromkeys(layout.counts, Role.COUNT)
    sheet, header, columns = table.sheet, table.header, table.columns
    shown = [roles.get(column, column.role) for column in columns]
    return Preview(
        [source.name for source in sheet.source.sheets],
        sheet.source.name,
        header.row if header.height else 0,
        [column.typed for column in columns],
        [(role if role in saved.ROLES else Role.IGNORED).value for role in shown],
        [[*map(cells.label, row[: len(columns)])] for row in sheet.body(header)[:_ROWS]],
    )

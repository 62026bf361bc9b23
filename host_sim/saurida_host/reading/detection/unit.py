"""The unit that a table states for all its lengths: in their heading, or in a title."""

import re

from .. import names
from .layout import Layout

# These are not converted, but must not pass for cm or mm either.
_INCHES = re.compile(r"(?i)inch|pulgadas|[(\[_.]in[)\].]*$")
_METRES = re.compile(r"(?i)\bmet(re|er)s|[(\[]m[)\]]$")


def stated_unit(layout: Layout) -> str | None:
    sheet, header = layout.table.sheet, layout.table.header
    name = layout.lengths[0].name if layout.lengths else ""
    other = "inches" if _INCHES.search(name) else "metres" if _METRES.search(name) else None
    if unit := names.unit_in(name) or other:
        return unit
    titles = [cell for n, row in sheet.head if n <= header.row - header.height for cell in row]
    if layout.classes:  # "Length (mm)" may stand in the corner, or above the classes
        titles += [column.name for column in layout.table.columns if not column.numbers]
        titles += [cell for n, row in sheet.head if n == header.row - 1 for cell in row]
    units = {names.unit_in(title) for title in titles if _is_about_the_lengths(title)} - {None}
    return units.pop() if len(units) == 1 else None


def _is_about_the_lengths(title: str) -> bool:
    """ "Lengths in mm" is. "Mesh length, mm" and "Length classes of 5 mm" need not be."""
    a_figure = re.search(r"\d ?[cm]m", title)
    return names.has(title, names.LENGTH) and not (a_figure or names.has(title, names.NOT_LENGTH))

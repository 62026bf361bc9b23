"""What the command line offers for each of the reader's warnings and refusals.

A remedy is a text that the message's figures fill in, or a function of those figures.
"""

from collections.abc import Callable
from shlex import quote

from ..reading.counting.where import WHERE_FORMS
from ..reading.detection.columns import indexes, labels
from ..reading.detection.layout import Layout
from ..records import Record


def _choose_or_group(figures: Record) -> str:
    column = figures["column"]
    return f"choose with --where '{column}={figures['first']}', or give --by {quote(column)}"


def _choose_or_unset(figures: Record) -> str:
    unset = quote(figures["column"] + "=ignored")
    return f"{_choose_or_group(figures)}; if they are not the fish measured, give --column {unset}"


def _all_but(figures: Record) -> str:
    return "give --where " + quote(f"{figures['column']}!={figures['value']}")


def _group_or_widen(figures: Record) -> str:
    by = f"see --by {quote(figures['column'])}" if figures["column"] else "see --by"
    return by + (f", or give --width {figures['wider']} to pool them" if figures["wider"] else "")


def _same(figures: Record) -> str:
    flags = (f"--same {quote(f'{other}={usual}')}" for other, usual in figures["pairs"])
    return "join them with " + " ".join(flags)


def _if_unequal(figures: Record) -> str:
    return "if the widths are unequal, give --unequal" if figures["may_be_unequal"] else ""


def _linf_or_unit(figures: Record) -> str:
    convert = "--unit cm" if figures["unit"] == "mm" else "--file-unit mm --unit cm"
    return f"give --linf {10 * figures['linf']:g}, or {convert}"


def _forms_of_where(figures: Record) -> str:
    return (
        f"{WHERE_FORMS}; repeat --where for alternatives"
        if figures["miswritten"]
        else "see --where"
    )


def _each_reading(figures: Record) -> str:
    rivals: list[Layout] = figures["layouts"]
    return ", or ".join(f"as {_described(x)} (give {_flags(x, rivals)})" for x in rivals[:4])


def _described(layout: Layout) -> str:
    if layout.shape == "wide":
        return f"lengths across row {layout.table.header.row}"
    column = labels(layout.lengths)
    if not layout.counts:
        return f"single fish in column {column}"
    return f"lengths in column {column} with counts in {labels(layout.counts)}"


def _flags(layout: Layout, rivals: list[Layout]) -> str:
    """The flags that would set it apart."""
    header, flags = layout.table.header, []
    lengths, counts = indexes(layout.lengths), indexes(layout.counts)
    if any(other.table.header.row != header.row for other in rivals):
        flags.append(f"--header-row {header.row if header.height else 0}")
    if len(lengths) == 1 and any(indexes(other.lengths) != lengths for other in rivals):
        flags.append("--length-column " + quote(layout.lengths[0].typed))
    if layout.shape == "wide" or not layout.counts:
        if len(layout.lengths) != 1 or any(other.counts for other in rivals):
            flags.append(f"--shape {layout.shape}")
    elif len(layout.counts) == 1:
        if any(indexes(other.counts) != counts for other in rivals):
            flags.append("--count-column " + quote(layout.counts[0].typed))
    elif any({*counts} < {*indexes(other.counts)} and other.lengths for other in rivals):
        flags.append("--count-column for each")
    else:
        flags.append("--shape samples")
    return " ".join(flags)


REMEDIES: dict[str, str | Callable[[Record], str]] = {
    "reading.encoding": "name its encoding with --encoding",
    "reading.other_sheets": "choose with --sheet",
    "reading.store": "run saurida pull --store on it first",
    "reading.other_decimal_mark": "see --decimal",
    "reading.ambiguous_number": "give --decimal point or --decimal comma",
    "reading.thousands": "if not, give --decimal comma",
    "reading.range_as_date": "retype it as text, or give --dates-as-ranges",
    "reading.negative_count": "if it stands for no value, give --missing",
    "reading.not_a_date": "mend it, or see --date-column",
    "reading.ambiguous_date": "give --date-order dmy or mdy",
    "reading.date_order": "see --date-order",
    "reading.no_length_column": "give --length-column",
    "reading.no_lengths_with_counts": "give --length-column and --count-column, or --shape fish",
    "reading.no_count_column": "give --count-column, or --shape fish",
    "reading.unclear_counts": "give --count-column (one of %(columns)s), or --shape fish",
    "reading.no_repeats": "give --count-column, or --shape fish",
    "reading.several_readings": _each_reading,
    "reading.classes_or_samples": "give --shape wide, or --shape fish --header-row %(row)d",
    "reading.months_or_lengths": (
        "give --shape wide if they are lengths, --shape fish if each cell is a fish's length, "
        "or else --length-column"
    ),
    "reading.several_class_sets": "choose with --sample, or give --by sample",
    "reading.missing_columns": "say which they are with --columns",
    "reading.numbers_in_titles": "see --header-row",
    "reading.guessed_lengths": "see --length-column",
    "reading.other_lengths": "see --length-column",
    "reading.guessed_counts": "see --count-column",
    "reading.unordered_counts": "if each row is one fish, give --shape fish",
    "reading.other_counts": "see --count-column",
    "reading.row_is_a_fish": "if column %(columns)s counts them, give --count-column",
    "reading.cell_is_a_fish": "if not, give --length-column",
    "reading.columns_pooled": "choose with --count-column",
    "reading.total_column": "to read that column instead, give --count-column",
    "reading.raised": "give --raise-by none to leave them",
    "reading.raised_already": "give --raise-by to raise them",
    "reading.raised_and_measured": "see --count-column",
    "reading.raised_elsewhere": "see --count-column",
    "reading.not_raised": "give --raise-by FACTOR, --raise-by CATCH/SAMPLE or --raise-by none",
    "reading.larger_counts": "see --count-column",
    "reading.long_row": "if not, name each column, or give --delimiter",
    "reading.out_of_order": "mend it, or give --shape long to sort and add the rows",
    "reading.too_many_lengths": "give --width",
    "reading.no_match": _forms_of_where,
    "reading.filled_down": "if not, give --blanks missing",
    "reading.wrong_subtotals": "to read them, name their label with --where",
    "reading.may_be_totals": "if they are totals, give --where '%(column)s!=%(value)s'",
    "reading.total_among_fish": _all_but,
    "reading.no_dates": "see --date-column",
    "reading.species_pooled": _choose_or_unset,
    "reading.length_types_pooled": _choose_or_group,
    "reading.tenfold": _choose_or_group,
    "reading.labels_pooled": _choose_or_group,
    "reading.several_units": "choose with --where, or give --file-unit if all are in one",
    "reading.not_convertible": "see --unit, --file-unit",
    "reading.some_without_unit": "choose with --where",
    "reading.converted": "see --unit, and --file-unit if the file is wrong",
    "reading.linf_in_cm": _linf_or_unit,
    "reading.chosen_width": "choose with --width",
    "reading.too_wide_a_range": "leave it out with --drop-outliers, or give a larger --width",
    "reading.no_width": "give --width",
    "reading.uneven_steps": (
        "mend a mistyped one, or give --width if empty classes are left out, or --unequal if "
        "the classes differ in width"
    ),
    "reading.midpoints": "if not, give --lengths lower",
    "reading.no_midpoint": "give --lengths lower",
    "reading.plus_group_off_limit": "give --unequal",
    "reading.empty_classes": _if_unequal,
    "reading.coarse_fish": "give --width %(better)s",
    "reading.widths_differ": _group_or_widen,
    "reading.classes_differ": _group_or_widen,
    "reading.interleaved": "see --by and --width",
    "reading.gears_pooled": _choose_or_group,
    "reading.strays": "name a file beside the folder to add it",
    "reading.same_fish": "if they are other fish, name each file",
    "reading.headings_differ": "see --by file, --by sheet or --by sample",
    "staging.no_stages": "give --maturity-column",
    "staging.which_stages": "name them with --mature, as in --mature III,IV,V or --mature 3+",
    "deposit.uneven_classes": "give --width",
    "deposit.too_many_trips": "choose with --where, or give --trip-column none",
    "deposit.in_cm": "if it is in mm, give --unit mm",
    "reading.no_such_column": "%(flag)s",
    "reading.holds_no_dates": "see --date-column",
    "reading.no_parent": "give the whole export, as a workbook, folder or zip",
    "reading.outliers": "mend them, or leave them out with --drop-outliers",
    "reading.spellings": _same,
}

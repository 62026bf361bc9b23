"""A command's result, for one sample or for each group with a summary table."""

from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

from ..records import Record
from .console import Rows, note, print_csv, print_json, print_table, warn
from .wording import for_command_line


class View(NamedTuple):
    """How a command shows one sample's record."""

    text: Callable[[Record], None]  # prints it
    summary: Callable[[Record], dict[str, str]]  # its row of the summary table, by heading
    csv: Callable[[Record], list[Record]] = lambda record: record["classes"]


def show(record: Record, view: View, form: str) -> None:
    """Print what `analysis.groups.describe` gave. `form` is "text", "json" or "csv"."""
    warn(all_warnings(record))
    for group in record.get("groups", ()):
        if "error" in group:
            note(f"{group['name']} has no result: {for_command_line(group['error'])}")
    if form == "json":
        print_json(record)
    elif form == "csv":
        print_csv(_stacked(record, view) if "groups" in record else view.csv(record))
    elif "groups" not in record:
        view.text(record)
    else:
        for group in solved(record):
            print(f"== {group['name']} ==")
            view.text(group)
            print()
        # Last, so that it is what stays on the screen.
        print("== Summary ==")
        print_table(summary(record, view.summary))


def solved(record: Record) -> list[Record]:
    return [group for group in record["groups"] if "error" not in group]


def all_warnings(record: Record) -> list[str]:
    """Each under its group's name, but once only if every group has it."""
    groups = solved(record) if "groups" in record else []
    times = Counter(warning for group in groups for warning in set(group["warnings"]))
    found = [
        ("" if times[warning] == len(groups) > 1 else f"{group['name']}: ")
        + for_command_line(warning)
        for group in groups
        for warning in group["warnings"]
    ]
    return [*map(for_command_line, record["warnings"]), *dict.fromkeys(found)]


def summary(record: Record, row_of: Callable[[Record], dict[str, str]]) -> Rows:
    headings = list(row_of(solved(record)[0]))
    failed = ["-"] * (len(headings) - 1) + ["no result"]
    return [
        [", ".join(record["by"]), *headings],
        *(
            [group["name"], *(failed if "error" in group else row_of(group).values())]
            for group in record["groups"]
        ),
    ]


def _stacked(record: Record, view: View) -> list[Record]:
    return [labelled(group, row) for group in solved(record) for row in view.csv(group)]


def labelled(group: Record, row: Record) -> Record:
    """A table's row, led by the values of the group that it is from."""
    values = group["values"].items()
    return {f"group {name}" if name in row else name: value for name, value in values} | row

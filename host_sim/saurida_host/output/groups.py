"""A command's result, for one sample or for each group with a summary table."""

from collections import Counter
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from ..messages import Message
from ..records import Record
from .console import note, print_csv, print_json, print_table, warn
from .wording import for_command_line, say


class View(NamedTuple):
    """How a command shows one sample's record."""

    text: Callable[[Record], None]  # prints it
    summary: Callable[[Record], Mapping[Any, object]]  # its row of the summary table, by heading
    csv: Callable[[Record], list[Record]] = lambda record: record["classes"]
    rows: Callable[[list[Record]], list[Record]] = list  # the summary's groups, in its order


def show(record: Record, view: View, form: str) -> None:
    """Print what `analysis.groups.describe` gave. `form` is "text", "json" or "csv"."""
    warn(all_warnings(record))
    for group in record.get("groups", ()):
        if "error" in group:
            note(
                for_command_line(
                    Message("label.has_no_result", group=group["name"], cause=group["error"])
                )
            )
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
        print("==", say(Message("label.summary")), "==")
        print_table(summary(record | {"groups": view.rows(record["groups"])}, view.summary))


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


def summary(record: Record, row_of: Callable[[Record], Mapping[Any, object]]) -> list[list[object]]:
    headings = list(row_of(solved(record)[0]))
    failed = [*["-"] * (len(headings) - 1), Message("label.no_result")]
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

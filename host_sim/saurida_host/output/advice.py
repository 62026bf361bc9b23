"""A stock's advice laid out as text, for the terminal and the report."""

from ..messages import Message
from ..records import Record
from . import status
from .console import Cells, print_table
from .wording import for_command_line, say

MOST_MEASUREMENTS = 3


def options(record: Record) -> Cells:
    rows: Cells = [
        [
            Message("label.option"),
            Message("label.above_limit"),
            Message("label.long_run"),
            Message("label.first_loss"),
            Message("label.years"),
        ]
    ]
    for option in record["options"]:
        chance, years = status.chance(option["p_above_limit"]), option["years_to_recover"]
        catches = [f"{option['long_run_yield']:.0%}", f"{max(option['first_loss'], 0):.0%}"]
        rows.append([option["label"], chance, *catches, "-" if years is None else str(years)])
    return rows


def to_measure(record: Record) -> list[Message]:
    """The best first."""
    return [each["text"] for each in record["to_measure"][:MOST_MEASUREMENTS]]


def minimum_size(record: Record) -> Message | str:
    if record["minimum_size"] is not None:
        return status.length(record, record["minimum_size"])
    needed = record["recommended"] != "no_change"
    return Message("label.cut_effort" if needed else "label.none_needed")


def print_advice(record: Record) -> None:
    status.print_verdict(record)
    print("", *map(say, record["recommendation"]), "", sep="\n")
    print_table(options(record))
    if record["trend"]:
        print("\n" + say(record["trend"]["text"]))
    if record["to_measure"]:
        print(
            "\n" + say(Message("label.measure_next")) + ":",
            *map(for_command_line, to_measure(record)),
            sep="\n",
        )
    print("", *map(for_command_line, record["basis"]), status.assumed(record), sep="\n")


def summary_row(record: Record) -> dict[object, object]:
    return {
        Message("label.too_hard"): status.chance(record["p_too_heavy"]),
        Message("label.immature"): status.percent(record["immature"]),
        Message("label.minimum_size"): minimum_size(record),
        Message("label.verdict"): record["headline"],
    }


def worst_first(groups: list[Record]) -> list[Record]:
    return sorted(groups, key=lambda group: -group.get("p_too_heavy", -1))

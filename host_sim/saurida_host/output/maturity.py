"""Length at maturity, for each sex."""

from ..records import Record, class_name, figure, printable
from .console import Rows, print_table
from .groups import View
from .wording import for_command_line


def fits(record: Record) -> dict[str, Record]:
    """A sex is shown alone if it is all the fish."""
    own = {name: fit for name, fit in record["sexes"].items() if "error" not in fit}
    whole = any(fit["staged"] == record["staged"] for fit in own.values())
    return own if whole else own | {"all": record}


def rows(record: Record) -> Rows:
    named = {name: _summary(fit) for name, fit in fits(record).items()}
    return [["fish", *_summary(record)], *([name, *row.values()] for name, row in named.items())]


def stages(record: Record) -> str:
    mature, immature = (
        ", ".join(stage for stage, own in record["stages"].items() if own == wanted)
        for wanted in (True, False)
    )
    return f"Counted as mature: {mature}. As immature: {immature}."


def _summary(fit: Record) -> dict[str, str]:
    return {
        "staged": figure(fit["staged"]),
        "mature": figure(fit["mature"]),
        "L50": figure(fit["l50"], 1),
        "90% interval": f"{fit['l50_low']:.1f}-{fit['l50_high']:.1f}",
        "L95": figure(fit["l95"], 1),
    }


def _print(record: Record) -> None:
    table: list[list[object]] = [["length", "staged", "mature", "share", "fitted"]]
    for row in record["classes"]:
        shares = (f"{share:.0%}" for share in (row["mature"] / row["staged"], row["fitted"]))
        table.append([class_name(row), row["staged"], row["mature"], *shares])
    print_table(table)
    print(f"\n{printable(stages(record))}")
    print(
        f"Half are mature at L50, and 95% at L95, in {record['unit'] or 'the unit of the file'}.\n"
    )
    print_table(rows(record))
    for name, fit in record["sexes"].items():
        if "error" in fit:
            print(f"No fit for the {name} alone: {for_command_line(fit['error'])}")


def _csv(record: Record) -> list[Record]:
    figures = "staged", "mature", "l50", "l50_low", "l50_high", "l95"
    return [{"fish": name} | {x: fit[x] for x in figures} for name, fit in fits(record).items()]


VIEW = View(_print, _summary, _csv)

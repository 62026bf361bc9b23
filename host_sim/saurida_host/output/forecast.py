"""A prediction of yield laid out as text, for the terminal and the report."""

from saurida.methods import prediction

from ..records import Record, class_name, figure
from .assessment import inputs
from .console import print_table
from .status import chance, percent


def plan(record: Record) -> str:
    text = "F from the {f_from}, W = {weight_a:g} L^{weight_b:g}".format(**record["plan"])
    first = record["plan"]["first_capture"]
    return text if first is None else f"{text}, no fish caught under {first:g}"


def rows(runs: list[Record]) -> list[list[str]]:
    table = [["effort", "yield", "against today", "biomass", "against today"]]
    for run in runs:
        cells = [f"x{run['effort']:g}"]
        for name in "yield", "biomass":
            cells += [figure(run[name]), f"{round(run[name + '_ratio'] - 1, 3) + 0:+.1%}"]
        table.append(cells)
    return table


def references(record: Record) -> str:
    lines = []
    for name, key in ("F-max", "max"), ("F0.1", "01"):
        effort = record["effort_" + key]
        where = f"not reached by {prediction.MAX_EFFORT} times today's effort"
        if effort:
            where = f"{effort:.2f} times today's effort (mean F {record['f_' + key]:.4g})"
            where += _spawning(record["spawning_" + key])
        lines.append(f"{name}: {where}")
    return "\n".join(lines)


def _spawning(left: Record | None) -> str:
    if not left:
        return ". The spawning that it leaves is unknown, so it is no advice."
    leaves = f". It leaves about {percent(left['spr'])} of the spawning, with a chance of"
    verdict = "." if left["advisable"] else ", so it is not recommended."
    return f"{leaves} {chance(left['p_above_limit'])} of staying above the limit{verdict}"


def print_forecast(record: Record, by_length: bool) -> None:
    print(inputs(record), plan(record), sep="\n", end="\n\n")
    print_table(rows(record["efforts"]))
    print("\n" + references(record))
    names = ["catch", "yield", "biomass"]
    for run in record["efforts"] if by_length else ():
        print(f"\nAt {run['effort']:g} times today's effort")
        classes = [[class_name(row), *(row[name] for name in names)] for row in run["classes"]]
        print_table([["length", *names], *classes])

"""An assessment's records laid out as rows of text, for the terminal and the report."""

from typing import NamedTuple

from ..records import Record, class_name, figure
from .console import Rows, print_table
from .curve import print_curve, print_steps


class Extras(NamedTuple):
    """What to print after the table and the curve."""

    jones: bool
    sensitivity: bool
    trace: bool


def inputs(record: Record) -> str:
    given = record["inputs"]
    text = "Linf {linf:g}, K {k:g}, M {m:g}, terminal F {terminal_f:.6g} (F/Z {terminal_e:.4f})"
    text = text.format(**given)
    if given["direction"] == "forward":
        text += ", solved forward"
    if given["assumed"]:
        text += "\nAssumed: " + "; ".join(map(str, given["assumed"]))
    return text


def cohort(record: Record) -> Rows:
    rows = [["length", "catch", "X", "dt", "C/N(i+1)", "F", "Z", "S", "E=C/N", "N"]]
    places = {"x": 4, "dt": 4, "ratio": 6, "f": 4, "z": 4, "s": 4, "e": 4, "n": 1}
    for row in record["classes"]:
        figures = [figure(row[name], digits) for name, digits in places.items()]
        rows.append([class_name(row), figure(row["catch"]), *figures])
    return rows


def summary(record: Record) -> str:
    mean = record["mean_z"]
    spread = f"s.d. {figure(mean['sd'], 4)}, {mean['classes']} closed classes"
    return (
        f"Mean Z from {figure(mean['from'])}: {figure(mean['z'], 4)}"
        f" ({spread if mean['classes'] > 1 else '1 closed class'})\n"
        f"Mean F {figure(record['mean_f'], 4)};"
        f" exploitation ratio E=F/Z {record['mean_f_over_z']:.2f}\n"
        f"Mean number in the sea: {figure(record['mean_number'], 1)}"
        " (only if the counts are the whole catch of one time unit)"
    )


def summary_row(record: Record) -> dict[str, str]:
    return {
        "fish": figure(record["reading"]["fish"], 0),
        "plus group": figure(record["inputs"]["plus_group"]),
        "M": figure(record["inputs"]["m"], 3),
        "mean Z": figure(record["mean_z"]["z"], 3),
        "mean F": figure(record["mean_f"], 3),
        "E=F/Z": f"{record['mean_f_over_z']:.2f}",
    }


def jones(record: Record) -> Rows:
    rows = [["length", "F", "Jones F", "N", "Jones N", "N off by"]]
    for row in record["classes"]:
        rates = [figure(row[name], 4) for name in ("f", "jones_f")]
        numbers = [figure(row[name], 1) for name in ("n", "jones_n")]
        rows.append([class_name(row), *rates, *numbers, f"{row['jones_n'] / row['n'] - 1:+.2%}"])
    return rows


def sensitivity(record: Record, name: str, label: str) -> Rows:
    runs = record["sensitivity"][name]
    rows = [[label, *(f"{run[name]:.4g}" for run in runs)]]
    for i, row in enumerate(record["classes"]):
        rows.append([f"F {class_name(row)}", *(figure(run["f"][i], 4) for run in runs)])
    return [*rows, ["N, first class", *(figure(run["n"][0], 1) for run in runs)]]


def intervals(record: Record, bootstrap: Record) -> Rows:
    rows = [["length", "F", "F low", "F high", "N", "N low", "N high"]]
    for row, f, n in zip(record["classes"], bootstrap["f"], bootstrap["n"], strict=True):
        rates = [figure(value, 4) for value in (row["f"], *f)]
        rows.append([class_name(row), *rates, *(figure(value, 1) for value in (row["n"], *n))])
    return rows


def print_assessment(record: Record, extras: Extras) -> None:
    print(inputs(record), end="\n\n")
    print_table(cohort(record))
    print("\n" + summary(record), end="\n\n")
    if record["fit"]:
        print_curve(record["fit"])
    else:
        print("No F curve:", record["no_fit_reason"])
    if extras.jones:
        print("\nJones' approximation beside the exact answer")
        print_table(jones(record))
    if extras.sensitivity:
        for name, label in ("terminal_f", "terminal F"), ("m", "M"):
            print(f"\nSensitivity to {label}")
            print_table(sensitivity(record, name, label))
    if extras.trace:
        if record["trace"]["newton"]:
            print("\nNewton: F from Pope's approximation, then after each step")
        for row, tried in [*zip(record["classes"], record["trace"]["newton"], strict=False)][::-1]:
            print(f"{class_name(row):12}", *(f"{f:.10g}".ljust(13) for f in tried))
        print_steps(record["trace"]["gauss_newton"])

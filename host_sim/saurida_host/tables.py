"""An assessment's records laid out as rows of text, for the terminal and the report."""

from .assessment import PARAMETERS
from .output import Record, class_name, figure

Rows = list[list[str]]
NAMES = ("a", "b", "L0")


def inputs(record: Record) -> str:
    given = record["inputs"]
    text = "Linf {linf:g}, K {k:g}, M {m:g}, terminal F {terminal_f:.6g} (F/Z {terminal_e:.4f})"
    text = text.format(**given)
    if given["direction"] == "forward":
        text += ", solved forward"
    if given["assumed"]:
        text += "\nAssumed: " + "; ".join(given["assumed"])
    return text


def cohort(record: Record) -> Rows:
    rows = [["length", "catch", "X", "dt", "C/N(i+1)", "F", "Z", "S", "E", "N"]]
    places = {"x": 4, "dt": 4, "ratio": 6, "f": 4, "z": 4, "s": 4, "e": 4, "n": 1}
    for row in record["classes"]:
        figures = [figure(row[name], digits) for name, digits in places.items()]
        rows.append([class_name(row), figure(row["catch"]), *figures])
    return rows


def summary(record: Record) -> str:
    mean = record["mean_z"]
    return (
        f"Mean Z from {figure(mean['from'])}: {figure(mean['z'], 4)}"
        f" (s.d. {figure(mean['sd'], 4)}, {mean['classes']} closed classes)\n"
        f"Mean number in the sea: {figure(record['mean_number'], 1)}"
        " (if the catches are those of one time unit)"
    )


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


def parameters(fit: Record) -> Rows:
    rows = [["", "estimate", "s.e.", "t", "P", "V.I.", "cov a", "cov b", "cov L0"]]
    for name, label, covariance in zip(PARAMETERS, NAMES, fit["covariance"], strict=True):
        tests = [figure(fit["t"][name], 3), f"{fit['p'][name]:.2g}"]
        spread = [figure(fit["variability"][name], 4), *(figure(x, 6) for x in covariance)]
        rows.append([label, figure(fit[name], 4), figure(fit["se"][name], 4), *tests, *spread])
    return rows


def goodness(fit: Record) -> str:
    text = f"s2 {figure(fit['s2'])}, V(F) {figure(fit['vf'])}, R2 {fit['r2']:.4f}\n"
    text += f"Inflection at length {figure(fit['inflection'], 2)}"
    if "f_linf" in fit:
        text += f"; F(Linf) {figure(fit['f_linf'], 4)}, Z(Linf) {figure(fit['z_linf'], 4)}"
    return text


def curve_title(fit: Record) -> str:
    return f"F = a exp(-b / (L - L0)), {fit['n']} points, {fit['weights']} weights"


def intervals(record: Record, bootstrap: Record) -> Rows:
    rows = [["length", "F", "F low", "F high", "N", "N low", "N high"]]
    for row, f, n in zip(record["classes"], bootstrap["f"], bootstrap["n"], strict=True):
        rates = [figure(value, 4) for value in (row["f"], *f)]
        rows.append([class_name(row), *rates, *(figure(value, 1) for value in (row["n"], *n))])
    return rows

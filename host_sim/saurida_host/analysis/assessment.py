"""An assessment as plain records, which the tables, the JSON and the report all show."""

from saurida.methods import columns, defaults, jones, sensitivity, smooth
from saurida.methods.cohort import Table
from saurida.methods.errors import InputError

from ..messages import Message
from ..records import Record
from .case import Case
from .curve import CurveRequest, describe_curve


class Assessment:
    """A case's cohort table, solved once for all that is made of it."""

    def __init__(self, case: Case, curve: CurveRequest) -> None:
        self.stock, self._curve = case.stock(), curve
        # The papers' procedure takes the counts as they are.
        self.case = case.as_read() if self.stock.gives_f() else case
        self._newton: list[list[float]] = []
        sample = self.case.sample
        self.solved = defaults.solve(
            sample.limits, sample.catches, self.stock, case.measured, trace=self._newton
        )
        self.table = self.solved.table
        if sample is not case.sample:
            self.solved.warn(Message("case.dates_not_weighted"))

    @property
    def forward(self) -> bool:
        return self.stock.first_f is not None or self.stock.first_e is not None

    def fit(self, steps: list[tuple[float, ...]] | None = None) -> smooth.SmoothedTable:
        leave_out, l0 = self._curve
        return smooth.table_curve(self.table, self.solved.weights, leave_out, l0, steps)

    def inputs(self) -> Record:
        table = self.table
        return {
            "linf": table.linf,
            "k": table.k,
            "m": table.m,
            "terminal_f": table.f[-1],
            "terminal_e": table.f[-1] / table.z[-1],
            "plus_group": table.lowers[-1],
            "direction": "forward" if self.forward else "backward",
            "left_out": self._curve.leave_out or [],
            "assumed": [*self.case.assumptions(), *self.solved.assumptions],
        }

    def describe(self) -> Record:
        steps: list[tuple[float, ...]] = []
        table, mean, fitted = self.table, self.solved.mean, self.fit(steps)
        fit = describe_curve(fitted)
        if fit:
            fit |= {"f_linf": fitted.f_linf, "z_linf": fitted.z_linf}
        return {
            "inputs": self.inputs(),
            "classes": _classes(table),
            "mean_z": {"z": mean.z, "sd": mean.sd, "classes": mean.classes, "from": mean.start},
            "mean_f": self.solved.mean_f,
            "mean_f_over_z": self.solved.mean_e,
            "mean_number": columns.mean_number(table),
            "fit": fit,
            "no_fit_reason": fitted.reason,
            "sensitivity": {
                "terminal_f": _varied(table, [(x, 1) for x in sensitivity.TERMINAL_F_FACTORS]),
                "m": _varied(table, [(1, x) for x in sensitivity.M_FACTORS]),
            },
            "trace": {"newton": self._newton[::-1], "gauss_newton": steps},
            "warnings": self.solved.messages + fitted.messages,
        }


def _classes(table: Table) -> list[Record]:
    rough = jones.approximate(table)
    rows = [columns.row(table, i) for i in range(len(table.f))]
    return [
        {name: getattr(row, name) for name in columns.COLUMNS} | {"jones_f": f, "jones_n": n}
        for row, f, n in zip(rows, rough.f, rough.n, strict=True)
    ]


def _varied(table: Table, factors: list[tuple[float, float]]) -> list[Record]:
    runs = []
    for pair in factors:
        try:
            run = sensitivity.vary(table, *pair)
        except InputError:  # a doubled M can overflow where the table itself does not
            continue
        runs.append({"terminal_f": run.f[-1], "m": run.m, "f": run.f, "n": run.n})
    return runs

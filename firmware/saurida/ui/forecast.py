"""What another effort or mesh would yield, against today."""

from saurida.methods.prediction import pattern, predict, reference_points

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

    from saurida.methods.cohort import Table
    from saurida.methods.fcurve import Curve


def forecast(
    table: "Table", curve: "Curve | None", view: int, first: "float | None", b: float, effort: float
) -> "tuple[Any, ...]":
    """The name of the screen that shows it, and that screen's arguments."""
    f = pattern(table, curve, first)
    if view == 1:
        return "outlook.references", reference_points(table, f, b)

    def totals(f: list[float], effort: float) -> tuple[float, float]:
        run = predict(table, f, effort, 1, b)
        return run.total_yield, run.biomass

    now = totals(pattern(table, curve), 1)
    if view == 3:
        return "outlook.by_length", table.lowers, predict(table, f, effort, 1, b), now
    yields, biomasses = [], []
    for step in range(1, 21):
        caught, left = totals(f, step / 10)
        yields.append(caught / now[0])
        biomasses.append(left / now[1])
    return "outlook.by_effort", yields, biomasses

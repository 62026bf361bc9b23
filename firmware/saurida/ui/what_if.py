"""The plan for a prediction: effort, mesh, and where F comes from."""

from .loader import find

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen


def what_if(app: "App") -> "Screen[None]":
    app.limits()
    if not (yield from app.run("ready.ready")):
        return
    effort, first, smooth, at = "1", "", False, 0
    while True:
        b = app.carried.get("weight_b", "3")
        items = (
            "Yield by effort", "F-max and F0.1", "Capture " + (first[:9] or "as now"),
            "Yield by length", "F from " + ("curve" if smooth else "table"), "Weight b " + b[:8],
        )  # fmt: skip
        at = yield from app.run("menu.menu", "What if?", items, at)
        del items
        if at < 0:
            return
        if at == 2:
            help = app.unit + "; none: as now"
            typed = yield from app.run(
                "ask.ask", "Catch no fish under", help, first, float, ".", True
            )
            first = first if typed is None else typed
        elif at == 4:
            smooth = not smooth
        elif at == 5:
            yield from app.run("inputs.question", "weight_b")
        else:
            if at == 3:
                typed = yield from app.run("ask.ask", "Effort", "times today's", effort)
                if not typed:
                    continue
                effort = typed
            cut = float(first) if first else None
            basis = yield from app.run("subject.basis", smooth)
            if basis:
                yield from app.run("what_if.show", basis + (at, cut, float(b), float(effort)))
            del basis


def show(app: "App", plan: tuple[object, ...]) -> "Screen[None]":
    yield from app.run(*app.borrow(lambda: find("ui", "forecast.forecast")(*plan)))

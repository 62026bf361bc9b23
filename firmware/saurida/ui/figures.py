"""Showing a worksheet's result, and carrying it on."""

from .digits import digits, figure, short, trimmed
from .glossary import label, prompt
from .text import WIDTH, spread
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.result import Result

    from .app import App
    from .widgets import Screen


def show(app: "App", result: "Result", figures: str, title: str = "") -> "Screen[bool]":
    lines = [title] if title and figures.count(" ") < 2 else []
    for name in figures.split():
        name = name.split(">")[0]
        value = getattr(result, name)
        if isinstance(value, list):
            lines += [spread("P at " + short(row[0]), figure(row[3])) for row in value]
        elif isinstance(value, str):
            lines.append(value)
        elif name in ("start", "end", "full"):
            lines.append(spread(label(name), short(value)))
        elif value is not None:
            lines.append(spread(label(name), digits(value, WIDTH - 1 - len(label(name)))))
    return (yield from read(app, "\n".join(lines), "use"))


def offer(app: "App", title: str, result: "Result", figures: str, seen: bool) -> "Screen[bool]":
    if not (seen or (yield from show(app, result, figures, title))):
        return False
    for name in figures.split():
        names = name.split(">")
        if prompt(names[-1], "", "") and names[-1] not in ("start", "end"):
            app.carried[names[-1]] = trimmed(digits(getattr(result, names[0])))
    return True


def adopt(app: "App", figures: str) -> "Screen[bool]":
    """Offer to keep the figures that the cohort table takes as the stock's own."""
    names = [name for name in figures.split() if name in ("linf", "k", "m", "f", "plus")]
    names = [name for name in names if float(app.carried[name]) > 0]
    if not names or not (app.number or app.demo):
        return False
    text = ", ".join(
        [label(name).replace("F", "terminal F") + " " + app.carried[name] for name in names]
    )
    kept = yield from read(app, "Keep %s for this stock?" % text, "keep")
    if kept:
        from .stock import keep

        keep(app, **{"terminal_f" if name == "f" else name: app.carried[name] for name in names})
    return kept

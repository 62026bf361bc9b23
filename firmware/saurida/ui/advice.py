"""The guided assessment goes on from growth to advice. Each # takes a result to the next step."""

from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen


def advice(app: "App") -> "Screen[str | None]":
    for command in "catch-curve", "m-length", "exploitation":
        if not (yield from app.run("worksheet.work", "mortality", command, True)):
            return None
    # A sample with no rising limb has no Lc, and can still be assessed.
    if (yield from app.run("worksheet.work", "selection", "catch-curve", True)) is False:
        return None
    # The plus group starts where the catch curve ends: ages beyond that are unsure.
    if (
        (yield from app.run("figures.adopt", "linf k m f plus"))
        and (yield from app.run("ready.warn"))
        and (yield from read(app, "Next: the cohort table. D there goes on to What if."))
    ):
        yield from app.run("table.table")
        return "what_if.what_if"
    return None

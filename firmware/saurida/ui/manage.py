"""This sample: see and change its details, raise, pool, close or delete it."""

from ..methods.binning import as_typed, thousandths
from ..storage.sample import SEXES
from .text import short
from .widgets import ask, menu, read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from ..storage.sample import Sample
    from .app import App
    from .widgets import Screen


def manage(app: "App", sample: "Sample") -> "Screen[None]":
    names = "Details", "Change details", "Raise by weight", "Pool with others", "Close", "Delete"
    at = yield from menu(app, "Sample %d" % sample.number, names)
    if at == 1:
        yield from app.run("details.change", sample)
    elif at >= 0:
        yield from (_show, _show, _raise, _pool, _close, _delete)[at](app, sample)


def _show(app: "App", sample: "Sample") -> "Screen[None]":
    text = "Sample %d\nDate %d\nStation %d\nSpecies %d %s\nWidth %s %s\nMeasured %d" % (
        sample.number, sample.date, sample.station, sample.species, SEXES[sample.sex],
        as_typed(sample.width), app.unit(), sample.total,
    )  # fmt: skip
    yield from read(app, text + "\n" + _raising(sample))


def _raising(sample: "Sample") -> str:
    if not sample.sample_weight:
        return "Not raised"
    factor = sample.catch_weight / sample.sample_weight
    return "Raised x%s\nto %s fish" % (short(factor), short(factor * sample.total, 1))


def _raise(app: "App", sample: "Sample") -> "Screen[None]":
    weights: list[int] = []

    def check(typed: str) -> None:
        if not 0 < thousandths(typed) <= (weights[0] if weights else 999_999_999):
            raise ValueError("0 < sample <=catch" if weights else "out of range")

    for name, old in ("Catch", sample.catch_weight), ("Sample", sample.sample_weight):
        offer = as_typed(old) if old else ""
        help = "of fish measured" if weights else "none: not raised"
        typed = yield from ask(app, name + " weight, kg", help, offer, check, ".", not weights)
        if typed is None:
            return
        weights += [thousandths(typed)] if typed else [0, 0]
        if not typed:
            break
    sample.set_fields(catch_weight=weights[0], sample_weight=weights[1])
    app.sound = "saved"
    yield from read(app, _raising(sample))


def _pool(app: "App", sample: "Sample") -> "Screen[None]":
    from ..storage.samples import pool
    from .browse import pick

    chosen = [sample.number]
    while True:
        number = yield from pick(app, "Add which sample?")
        if not number:
            return
        if number not in chosen:
            chosen.append(number)
        names = "+".join([str(n) for n in chosen])
        title = "Samples " + names if len(names) <= 12 else "%d samples" % len(chosen)
        at = yield from menu(app, title, ("Pool them", "Add another"))
        if at < 0:
            return
        if at == 0:
            break
    if len(chosen) < 2:
        raise ValueError("pooling needs two samples")
    pooled = pool(app.root, chosen)
    notice = app.select(pooled.number)
    app.sound = "saved"
    text = "New sample %d has %d fish. The others are kept. " % (pooled.number, pooled.total)
    yield from read(app, text + notice)


def _close(app: "App", sample: "Sample") -> "Screen[None]":
    try:
        sample.close()
    except ValueError:
        pass  # its journal stays, and is read as before
    yield from _leave(app, sample, "is closed. It is kept under All samples")


def _delete(app: "App", sample: "Sample") -> "Screen[None]":
    from ..storage.samples import delete

    def check(typed: str) -> None:
        if int(typed) != sample.number:
            raise ValueError("not its number")

    app.sound = "ask"
    title = "Delete %d fish?" % sample.total if sample.total < 10**7 else "Delete it all?"
    if (yield from ask(app, title, "to confirm, type %d" % sample.number, "", check, "")):
        delete(app.root, sample.number)
        yield from _leave(app, sample, "is deleted")


def _leave(app: "App", sample: "Sample", what: str) -> "Screen[None]":
    others = [number for number in app.opened() if number != sample.number]
    app.sample, app.stock = None, {}
    app.remember(current="", open=" ".join([str(number) for number in others]))
    notice = app.select(others[-1]) if others else ""
    yield from read(app, "Sample %d %s. %s" % (sample.number, what, notice))

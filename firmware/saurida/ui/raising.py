"""Raise a sample to its catch."""

from saurida.methods.binning import as_typed, thousandths

from .ask import ask
from .current import current
from .digits import short
from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.storage.sample import Sample

    from .app import App
    from .widgets import Screen


def weigh(app: "App") -> "Screen[None]":
    sample = current(app)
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
    yield from read(app, describe(sample))


def describe(sample: "Sample") -> str:
    if not sample.sample_weight:
        return "Not raised"
    factor = sample.catch_weight / sample.sample_weight
    return "Raised x%s\nto %s fish" % (short(factor), short(factor * sample.total, 1))

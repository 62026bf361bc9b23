"""The current sample as the methods take it."""

from saurida.methods.binning import classes

from .current import current

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App


def limits(app: "App") -> tuple[list[float], list[float]]:
    sample = current(app)
    if not sample.counts:
        raise ValueError("the sample has no fish yet")
    lowers, catches = classes(sample.counts, sample.width, sample.origin)
    lowers.append(sample.lower(max(sample.counts) + 1) / 1000)
    if sample.sample_weight:
        from saurida.methods.sampling import raised

        weights = sample.catch_weight, sample.sample_weight
        catches = [raised(int(count), *weights) / 1000 for count in catches]
    return lowers, catches

"""How far a sample strays from its fitted model, and so how many fish it is worth.

Fish come in schools and hauls, so a real sample is more ragged than one of as many fish drawn
singly. Raised counts are too, and the same measure serves for both.
"""

from math import sqrt

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .fit import Fit

LEAST_EXPECTED = 0.04  # bins are joined until the model gives each this share of the catch
UNKNOWN_FISH = 100  # what counts are worth if neither the user nor the residuals can say


class Residuals:
    """`fish` is the effective sample size. `misplaced` is the share in the wrong bins."""

    def __init__(self, fit: "Fit", measured: "float | None") -> None:
        seen, expected = [0.0], [0.0]
        left = 1.0
        for share, modelled in zip(fit.bins.shares, fit.expected):
            if expected[-1] >= LEAST_EXPECTED and left >= LEAST_EXPECTED:
                seen.append(0.0)
                expected.append(0.0)
            seen[-1] += share
            expected[-1] += modelled
            left -= modelled
        pairs = list(zip(seen, expected))
        self.misplaced = sum([abs(a - b) for a, b in pairs]) / 2
        # The shares add up to 1, and three unknowns were fitted.
        freedom = len(pairs) - 4
        pearson = sum([(a - b) * (a - b) / b for a, b in pairs])
        self.fish = measured or UNKNOWN_FISH
        if freedom > 0:
            self.fish = min(freedom / max(pearson, 1e-9), measured or 1e9)
        self._by_chance = 0.4 * sqrt(max(freedom, 1) / (measured or 1e9))

    def bad(self) -> bool:
        """Far more than chance would misplace, and enough to matter in a sample of any size."""
        return self.misplaced > max(0.11, 2 * self._by_chance)

"""Any sample's classes, as the few bins that the fit compares. That bounds its time and heap."""

from math import log, sqrt

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterable

STRAYS = 0.005  # this share of the catch, its very largest fish, is compared as one open bin
FRY = 0.002  # and so is this share of its very smallest
RARE = 0.0001  # is added to each share, so that no fish is impossible


def quantile(limits: list[float], catches: list[float], share: float) -> float:
    """The length that this share of the catch is under. A plus group is taken at its limit."""
    left = share * sum(catches)
    for lower, upper, catch in zip(limits, limits[1:], catches):
        if left <= catch and catch:
            return lower + (upper - lower) * left / catch
        left -= catch
    return limits[-1]


class Bins:
    """`shares` of the catch: under the first of `limits`, between each two, and over the last.

    No bin is narrower than the share `narrowest` of its own length, or of the median length.
    """

    def __init__(self, limits: list[float], catches: list[float], narrowest: float) -> None:
        total = left = sum(catches)
        median = quantile(limits, catches, 0.5)
        self.limits: list[float] = []
        self.shares: list[float] = []
        held = 0.0
        for limit, catch in zip(limits, list(catches) + [0]):
            if self.limits:
                wide = limit - self.limits[-1] >= narrowest * max(limit, median)
                due = wide or left <= STRAYS * total
            else:
                due = limit > 0 and held + catch > FRY * total
            if due:
                self.limits.append(limit)
                self.shares.append(held / total)
                held = 0.0
                if left <= STRAYS * total:
                    break
            held += catch
            left -= catch
        self.shares.append(max(held + left, 0) / total)

    def residuals(self, expected: "Iterable[float]", fish: float) -> list[float]:
        """Their squares add up to the multinomial deviance of so many fish."""
        found = []
        for seen, share in zip(self.shares, expected):
            seen, share = seen + RARE, share + RARE
            miss = seen - share
            if abs(miss) < 0.1 * share:  # the same to 0.01 %, and a single float keeps its digits
                found.append(miss * sqrt(3 * fish / (seen + 2 * share)))
            else:
                root = sqrt(2 * fish * (seen * log(seen / share) - miss))
                found.append(root if miss > 0 else -root)
        return found

    def misplaced(self, expected: "Iterable[float]") -> float:
        return sum([abs(seen - share) for seen, share in zip(self.shares, expected)]) / 2

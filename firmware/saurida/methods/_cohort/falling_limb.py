"""The falling limb of a tidied sample, from which the default cohort table takes its choices.

Real fish differ in L∞. Those near the mean L∞ are mostly fast growers, which the table would
take for very old, so it must not rely on them. The limb is judged by the catch in short runs of
classes, never by the catch above a length, so one more very large fish cannot move its ends.
The constants were tuned on simulated stocks; docs/methods/accuracy.md scores them on others.
"""

from math import log

RUN = 0.06  # a run of classes is at least this share of L∞ long
THIN = 0.06  # the limb ends with the last run that has this share of the fullest run's catch,
FEW_FISH = 8  # and this many measured fish
PLUS_UNDER = 0.8  # the plus group starts there, but not above this share of L∞
PAST_PEAK = 1.05  # fish are fully selected from this many times the peak's length
FAST_GROWERS = 1.035  # the L∞ of the fish that live to reach the limb, over the mean L∞


class Limb:
    """Fish are fully selected from the class `start`. The plus group starts at the class `plus`."""

    def __init__(
        self, lowers: list[float], catches: list[float], linf: float, measured: "float | None"
    ) -> None:
        self._lowers = lowers
        self._linf = linf
        self._above = above = catches + [0]  # the catch in each class and all larger ones
        for i in range(len(catches) - 1, -1, -1):
            above[i] += above[i + 1]
        ends = _run_ends(lowers, linf)
        runs = [above[i] - above[end] for i, end in enumerate(ends)]
        few = FEW_FISH * above[0] / measured if measured else 0
        # The slack keeps a tie on the same side in any float, and at any raising.
        least = 0.999 * min(max(THIN * max(runs), few), max(runs) / 2)
        full = [1] + [i for i in range(1, len(runs)) if runs[i] >= least]
        self._end = full[-1]
        self.plus = max([i for i in full if i == 1 or lowers[i] <= 1.00001 * PLUS_UNDER * linf])
        selected = PAST_PEAK * self._peak(ends)
        self.start = len([lower for lower in lowers[: self.plus - 1] if lower < selected])

    def _peak(self, ends: list[int]) -> float:
        """The length at which the catch is greatest for the time that fish spend there."""
        lowers, above = self._lowers, self._above
        top = peak = 0.0
        for i in range(self.plus):
            end = min(ends[i], len(lowers) - 1)
            middle = (lowers[i] + lowers[end]) / 2
            height = (above[i] - above[end]) / (lowers[end] - lowers[i]) * (self._linf - middle)
            if height > top:
                top, peak = height, middle
        return peak

    def z_over_k(self) -> float:
        """Beverton and Holt's (L∞ - mean) / (mean - L'), with the largest fish cut off.

        Those count as having reached the end of the limb, whatever their length, so that a
        very large fish counts for no more than any other large one.
        """
        lowers, above = self._lowers, self._above
        to_grow = grown = 0.0
        for i in range(self.start, self._end):
            width, catch = lowers[i + 1] - lowers[i], above[i] - above[i + 1]
            # The fish of a class crowd towards its lower limit, as the catch falls.
            fall = log(above[i] / above[i + 1])
            within = width * (catch / fall - above[i + 1] if fall > 0.03 else catch / 2)
            to_grow += catch * (FAST_GROWERS * self._linf - lowers[i]) - within
            grown += above[i + 1] * width + within
        return to_grow / grown


def _run_ends(lowers: list[float], linf: float) -> list[int]:
    """For each class, the first that is past the run that it starts."""
    ends, end = [], 0
    for lower in lowers:
        while end < len(lowers) and lowers[end] - lower < 0.9999 * RUN * linf:
            end += 1
        ends.append(end)
    return ends

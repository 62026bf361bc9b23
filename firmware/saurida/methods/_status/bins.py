"""Any sample's classes, as the few bins that LBSPR compares and the cells that it computes in.

Narrow classes are joined, which bounds the time and the heap. Wide ones are computed in several
cells, which keeps the model's midpoints true. Lengths come out as shares of L∞.
"""

from .per_recruit import LONGEST

NARROWEST_BIN = 0.024
WIDEST_CELL = 0.0501
STRAYS = 0.005  # this share of the catch, its very largest fish, is compared as one open bin
LAST_LIMIT = 1.1001  # and so is everything from this length


class Bins:
    """`shares` of the catch by bin. Bin i is the cells from `starts[i]` up to `starts[i + 1]`.

    The first bin starts at 0 and the last is open, so a length with no fish counts as such.
    """

    def __init__(self, limits: list[float], catches: list[float], linf: float) -> None:
        total = left = sum(catches)
        self.edges = [0.0]
        self.starts = [0]
        self.shares: list[float] = []
        held = 0.0
        for i, limit in enumerate(limits):
            length, catch = limit / linf, catches[i] if i < len(catches) else 0
            if length > LAST_LIMIT:
                break
            # Empty classes under the first fish are one bin, however many the file has.
            if (catch or left < total) and length - self.edges[-1] >= NARROWEST_BIN:
                self._add(length, held / total)
                held = 0.0
                if left <= STRAYS * total:
                    break
            held += catch
            left -= catch
        self._add(LONGEST, max(held + left, 0) / total)

    def _add(self, end: float, share: float) -> None:
        start = self.edges[-1]
        cells = int((end - start) / WIDEST_CELL) + 1
        self.edges += [start + (end - start) * (i + 1) / cells for i in range(cells)]
        self.starts.append(len(self.edges) - 1)
        self.shares.append(share)

    def gather(self, by_cell: list[float]) -> list[float]:
        """Amounts by cell, as shares by bin."""
        starts, total = self.starts, sum(by_cell)
        return [sum(by_cell[starts[i] : starts[i + 1]]) / total for i in range(len(self.shares))]

    def quantile(self, share: float) -> float:
        """The length that this share of the catch is under."""
        i = 0
        while share > self.shares[i]:
            share -= self.shares[i]
            i += 1
        lower, upper = self.edges[self.starts[i]], self.edges[self.starts[i + 1]]
        return lower + (upper - lower) * share / self.shares[i]

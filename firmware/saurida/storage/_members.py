"""What a pool's members add up to."""

from saurida.methods.sampling import regroup


class Members:
    """In the classes of `grid`. `catches` are exact, in thousandths of a fish.

    `raised` is the part of them that has weights of its own, which the pool's do not raise again.
    `numbers` are the samples that the fish are in.
    """

    def __init__(self, grid: tuple[int, int]) -> None:
        self.grid = grid
        self.numbers: list[int] = []
        self.measured: dict[int, int] = {}
        self.catches: dict[int, int] = {}
        self.raised: dict[int, int] = {}

    def add(
        self, grid: tuple[int, int], measured: dict[int, int], catches: dict[int, int], raised: bool
    ) -> None:
        regroup(self.measured, self.grid, measured, grid)
        regroup(self.catches, self.grid, catches, grid)
        if raised:
            regroup(self.raised, self.grid, catches, grid)

    def whole_fish(self) -> dict[int, int]:
        """Each class's rounding is carried on to the next, so that the total is right."""
        counts = {}
        exact = rounded = 0
        for i in sorted(self.catches):
            exact += self.catches[i]
            counts[i] = (exact + 500) // 1000 - rounded
            rounded += counts[i]
        return counts

"""A fitted F curve. It stands apart so that holding one does not keep the fitter in RAM."""

from math import exp


class Curve:
    """A fitted curve. `covariance` is that of (a, b, l0), and `vf` the total variance V(F)."""

    a: float
    b: float
    l0: float
    s2: float
    vf: float
    r2: float
    covariance: list[list[float]]
    n: int
    steps: int
    weights: str

    def at(self, length: float) -> float:
        """F at a length: 0 at or below L0."""
        return self.a * exp(self.b / (self.l0 - length)) if length > self.l0 else 0.0

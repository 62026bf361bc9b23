"""Male Saurida elongata, Gulf of Thailand, 1980: the input of Sommani 1987, Table 1."""

__all__ = ["CATCHES", "LINF", "LOWERS", "TERMINAL_F", "K"]

LOWERS: list[float] = [10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30]  # cm
# The third is printed 1247, but the table was computed with 1274 (docs/methods/papers.md).
CATCHES: list[float] = [237, 955, 1274, 1208, 813, 682, 457, 274, 129, 48, 20]
LINF = 37.07
K = 0.1179  # per month, and M is taken to be the same
TERMINAL_F = 0.5

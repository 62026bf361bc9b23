"""How the cohort table moves with its two guesses: the terminal F, and M."""

from .cohort import Table, back_calculate

__all__ = ["M_FACTORS", "TERMINAL_F_FACTORS", "vary"]

# The 1987 paper's Figure 3 tries 0.18, 0.5, 0.7 and 1.0 against its own 0.5.
TERMINAL_F_FACTORS = (0.36, 1, 1.4, 2)
M_FACTORS = (0.5, 1, 1.5, 2)


def vary(table: Table, terminal_f_factor: float = 1, m_factor: float = 1) -> Table:
    """The table again, with its terminal F and its M multiplied."""
    return back_calculate(
        table.lowers,
        table.catches,
        table.linf,
        table.k,
        table.m * m_factor,
        table.f[-1] * terminal_f_factor,
    )

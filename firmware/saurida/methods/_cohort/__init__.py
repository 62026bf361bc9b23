"""The parts of `cohort` and `defaults`: Sommani's 1987 cohort table."""

"""The parts of `fcurve`: Sommani's 1988 curve of F against length."""

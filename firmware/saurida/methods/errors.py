"""What the methods raise. Messages are ASCII, and short enough for a 20x4 display."""

__all__ = ["InputError", "NoFitError"]


class InputError(ValueError):
    """The method cannot answer this input. The message names the cause."""


class NoFitError(InputError):
    """The points are valid, but no finite F curve fits them best."""

"""What the methods raise. Messages are ASCII, and short enough for a 20x4 display."""

from saurida.messages import Refusal

__all__ = ["InputError", "NoFitError"]


class InputError(Refusal):
    """The method cannot answer this input. The message names the cause."""


class NoFitError(InputError):
    """The points are valid, but no finite F curve fits them best."""

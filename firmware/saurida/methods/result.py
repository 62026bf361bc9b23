"""The named figures that a method returns."""

from .errors import InputError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any


class Result:
    """Figures as attributes, and `warnings`, a list of sentences. No figure is NaN or infinite."""

    def __init__(self, **figures: "Any") -> None:
        self.warnings: list[str] = []
        for name in figures:
            value = figures[name]
            if isinstance(value, float) and value * 0 != 0:
                raise InputError("%s overflows: check the inputs" % name)
            setattr(self, name, value)

    if TYPE_CHECKING:

        def __getattr__(self, name: str) -> "Any": ...

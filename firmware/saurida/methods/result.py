"""The named figures that a method returns."""

from ._numbers import check_finite

__all__ = ["Result"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing_extensions import dataclass_transform

    from saurida.messages import Message
else:

    def dataclass_transform(kw_only_default):
        """It speaks only to a type checker, and a board has no `typing`."""
        return lambda cls: cls


@dataclass_transform(kw_only_default=True)
class Result:
    """Figures as attributes, and `warnings`, a list of sentences. No figure is NaN or infinite.

    `messages` has the same warnings as data, for a front end to word.

    A method's own class only annotates its figures. A type checker then holds both the
    keywords that build it and the attributes read from it to those names.
    """

    def __init__(self, **figures: object) -> None:
        self.warnings: list[str] = []
        self.messages: list[Message] = []
        for name, value in figures.items():
            if isinstance(value, float):
                check_finite(name, value)
            setattr(self, name, value)

    def warn(self, *messages: "Message") -> None:
        self.messages.extend(messages)
        self.warnings += [str(message) for message in messages]

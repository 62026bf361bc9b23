"""A message with its remedy: the place where a user sets the input that it is about."""

from .errors import InputError

__all__ = ["UNNAMED", "Remedies", "pointing"]

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Generator
    from typing import TypeVar

    from saurida.messages import Message

    from .result import Result

    R = TypeVar("R", bound=Result)
    Y = TypeVar("Y")


class Remedies:
    """Where a caller's users set each input, for the methods to name in their `warnings`.

    `others` stands for each of the stock's values that is not named. Saurida's own front ends
    give none, and word a result's `messages` themselves.
    """

    def __init__(
        self,
        others: str = "",
        *,
        linf: str = "",
        k: str = "",
        m: str = "",
        maturity: str = "",
        linf_error: str = "",
        plus_group: str = "",
        terminal_f: str = "",
        m_error: str = "",
        measured: str = "",
        curve: str = "",
    ) -> None:
        self.linf = linf or others
        self.k = k or others
        self.m = m or others
        self.maturity = maturity or others
        self.linf_error = linf_error or others
        self.plus_group = plus_group or others
        self.terminal_f = terminal_f or others
        # These are no values of a stock on the handheld.
        self.m_error = m_error
        self.measured = measured
        self.curve = curve  # how to change the F curve's fit

    def word(self, message: "Message") -> str:
        names = ["maturity" if name == "l50" else name for name in message.about]
        return with_remedy(str(message), *[getattr(self, name, "") for name in names])

    def reword(self, result: "R") -> "R":
        result.warnings = [self.word(message) for message in result.messages]
        return result

    def wording(self, work: "Generator[Y, None, R]") -> "Generator[Y, None, R]":
        """The same work, with these remedies in its warnings or its refusal."""
        try:
            return self.reword((yield from work))
        except InputError as error:
            if not error.message:
                raise
            raise self.refusal(type(error), error.message)

    def refusal(self, kind: "type[InputError]", message: "Message") -> InputError:
        error = kind(self.word(message))
        error.message = message
        return error


UNNAMED = Remedies()


def pointing(text: str, *places: str) -> str:
    """The text, then in brackets each different place that there is to put it right."""
    named = [place for i, place in enumerate(places) if place and place not in places[:i]]
    return "%s (%s)" % (text, "; ".join(named)) if named else text


def with_remedy(sentence: str, *places: str) -> str:
    """As `pointing`, but a full stop stays at the end."""
    stop = "." if sentence[-1:] == "." else ""
    return pointing(sentence[: len(sentence) - len(stop)], *places) + stop

"""What a worksheet is made of."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable, Sequence
    from typing import TypeVar

    from saurida.messages import Message
    from saurida.methods.result import Result

    R = TypeVar("R", bound=Result)
    # A class's midpoint, its catch, the number available, and the chance of capture.
    Capture = tuple[float, float, float, float]
    # A place on the axis, y, the fitted y (None if the point is left out), and perhaps an age.
    Point = tuple[float, float, float | None] | tuple[float, float, float | None, float]
    Value = float | str | list[Capture] | None
    Given = dict[str, float | str | None]


class Input:
    """A quantity that methods take, as the argument `name`.

    `title` and `help` put the question on the keypad, with {L} and {T} for the units of length
    and time. `meaning` is the flag's help, where those will not do. `label` goes beside a value.
    """

    def __init__(
        self,
        name: str,
        title: str = "",
        help: str = "",
        label: str = "",
        meaning: str = "",
        flag: str = "",
        optional: bool = False,
        signed: bool = False,
        switch: bool = False,
        choices: "Sequence[str]" = (),
    ) -> None:
        self.name = name
        self.title = title  # "" if the keypad never asks for it
        self.help = help
        self.label = label or name.replace("_", " ")
        self.meaning = meaning
        self.flag = flag or "--" + name.replace("_", "-")
        self.optional = optional
        self.signed = signed
        self.switch = switch  # yes or no
        self.choices = choices

    def found(self, value: float) -> "Figure":
        """This quantity as a result, which the next worksheet may take."""
        return Figure(self.name, value, self.label, carry=self)


class Figure:
    """A result. `name` is its key in JSON, and `carry` the input as which it is offered next.

    A `place` on the axis is shown as it would be typed, not to five digits.
    """

    def __init__(
        self,
        name: str,
        value: "Value",
        label: str = "",
        carry: "Input | None" = None,
        place: bool = False,
    ) -> None:
        self.name = name
        self.value = value
        self.label = label or name.replace("_", " ")
        self.carry = carry
        self.place = place


class Limb:
    """The points of a method that regresses over a range of them, from `start` to `end`."""

    def __init__(self, start: float, end: float, points: "Sequence[Point]") -> None:
        self.start = start
        self.end = end
        self.points = points


class Answer:
    def __init__(
        self, figures: list[Figure], warnings: "list[Message]", limb: "Limb | None"
    ) -> None:
        self.figures = figures
        self.warnings = warnings
        self.limb = limb


class Worksheet:
    """`method` takes its data first, then the `inputs` by name.

    Its data is the sample's limits and catches, or a table's `columns`, or nothing.
    `example` is the command's arguments, and the tests run it. It is `from_largest` if the L∞
    that it finds rests on the largest fish caught.
    """

    def __init__(
        self,
        command: str,
        title: str,
        summary: str,
        example: str,
        method: "Callable[..., R]",
        figures: "Callable[[R], list[Figure]]",
        inputs: "Sequence[Input]" = (),
        sample: bool = False,
        columns: "Sequence[Input]" = (),
        limb: "Callable[[R], Limb] | None" = None,
        from_largest: bool = False,
    ) -> None:
        self.command = command
        self.title = title
        self.summary = summary
        self.example = example
        self.method = method
        self.inputs = inputs
        self.sample = sample
        self.columns = columns
        self.from_largest = from_largest
        self.ranged = limb is not None
        self._figures = figures
        self._limb = limb

    def compute(self, data: "Sequence[list[float]]", given: "Given") -> Answer:
        """An input that is None takes the method's default."""
        result = self.method(*data, **{k: v for k, v in given.items() if v is not None})
        limb = self._limb(result) if self._limb else None
        return Answer(self._figures(result), result.messages, limb)

"""What the handheld remembers between samples: which are open, and which is the current one."""

from . import notes

__all__ = ["MAX_OPEN", "Settings"]

MAX_OPEN = 30  # then the oldest that has no digit is closed
_DIGITS = 9


class Settings:
    """`damaged` is True if a line of them was lost, and `refusal` says why if none were read.

    They are a convenience: with the flash full, a change lasts until power-off.
    """

    def __init__(self, root: str) -> None:
        self._path = root + "/settings"
        self._values: dict[str, str] = {}
        self.refusal = ""
        try:
            self._values = notes.read(self._path)
        except (ValueError, OSError) as error:
            self.refusal = str(error)
        self.damaged = bool(self._values.pop("damaged", ""))

    def current(self) -> int:
        """The sample that takes the next fish, or 0."""
        return int(self.get("current") or 0)

    def opened(self) -> list[int]:
        return [int(number) for number in self.get("open").split()]

    def digits(self) -> dict[int, int]:
        """The open sample that each digit from 1 to 9 stands for. It does until that is closed."""
        opened = self.opened()
        numbers = [int(number) for number in self.get("digits").split()] or opened[:_DIGITS]
        return {at + 1: number for at, number in enumerate(numbers) if number in opened}

    def select(self, number: int) -> None:
        """Make a sample the current one, and open it under the first free digit."""
        opened, digits = self.opened(), self.digits()
        if number not in opened:
            free = [digit for digit in range(1, _DIGITS + 1) if digit not in digits]
            if free:
                digits[free[0]] = number
            elif len(opened) >= MAX_OPEN:
                opened.remove(next(n for n in opened if n not in digits.values()))
            opened.append(number)
        self._keep(number, opened, digits)

    def close(self, *numbers: int) -> None:
        """If the current sample is among them, none is current afterwards."""
        current = 0 if self.current() in numbers else self.current()
        self._keep(current, [n for n in self.opened() if n not in numbers], self.digits())

    def hand_on(self, old: int, new: int) -> None:
        """Close one open sample, and make another the current one, under the same digit."""
        opened = [n for n in self.opened() if n not in (old, new)] + [new]
        digits = {d: new if n == old else n for d, n in self.digits().items() if n != new}
        self._keep(new, opened, digits)

    def get(self, name: str) -> str:
        return self._values.get(name, "")

    def remember(self, **values: str) -> None:
        if any([self._values.get(name) != values[name] for name in values]):
            self._values.update(values)
            try:
                notes.write(self._path, self._values)
            except ValueError:
                pass

    def _keep(self, current: int, opened: list[int], digits: dict[int, int]) -> None:
        by_digit = [digits.get(digit, 0) for digit in range(1, _DIGITS + 1)]
        self.remember(
            current=str(current or ""),
            open=_joined(opened),
            digits=_joined([number if number in opened else 0 for number in by_digit]),
        )


def _joined(numbers: list[int]) -> str:
    return " ".join([str(number) for number in numbers])

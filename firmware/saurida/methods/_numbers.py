"""Range checks and arithmetic that hold in whatever float the runtime has."""

from math import exp

from saurida.messages import Message

from .errors import InputError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Sequence

# The gap between 1 and the next float: 2e-16 on a PC, 1e-7 on a Pico, 5e-7 on a micro:bit.
EPS = 1.0
while 1 + EPS / 2 > 1:
    EPS /= 2

# Inputs stay within these, so that a product of two fits a single float.
SMALL = 1e-15
BIG = 1e15
# exp(89) overflows a single float. One limit everywhere makes every runtime refuse alike.
MAX_EXPONENT = 80
MAX_EFFORT = 16  # times today's: no search goes further, and no more may be proposed


def check(name: str, value: float, low: float = SMALL) -> None:
    """Refuse a value that is NaN, huge or under `low`: by default, one that is not positive."""
    if not low <= value <= BIG:
        key = "inputs.out_of_range"
        if value < 0 <= low:
            key = "inputs.negative"
        elif value == 0:
            key = "inputs.zero"
        raise InputError(Message(key, name=name, value=value))


def check_finite(name: str, figure: float) -> None:
    """Refuse a computed figure that is NaN or infinite."""
    if figure * 0 != 0:
        raise InputError(Message("inputs.overflows", name=name))


def check_series(lengths: list[float], values: list[float], name: str, of: str = "length") -> None:
    """Refuse anything but rising lengths, each with one value, and none of them negative."""
    if len(lengths) != len(values):
        raise InputError(Message("inputs.unpaired", name=name, of=of))
    last = -1e-37
    for length, value in zip(lengths, values):
        if not (last < length <= BIG and 0 <= value <= BIG):
            check(of, length, 0)
            check(name, value, 0)
            raise InputError(Message("inputs.out_of_order", name=of, value=length, last=last))
        last = length


def capped_chance(chance: float) -> float:
    """As it is shown: no sample makes a chance 0 or 100 %."""
    return min(max(chance, 0.01), 0.99)


def exprel(z: float) -> float:
    """(exp(z) - 1) / z. Small ports lack expm1, and the subtraction cancels near 0."""
    if -0.03 < z < 0.03:
        return 1 + z / 2 * (1 + z / 3 * (1 + z / 4 * (1 + z / 5 * (1 + z / 6))))
    return (exp(z) - 1) / z


def dot(us: "Sequence[float]", vs: "Sequence[float]") -> float:
    total = 0.0
    for u, v in zip(us, vs):
        total += u * v
    return total

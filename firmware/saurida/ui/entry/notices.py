"""Words that both ways of entering fish put on the screen."""

from saurida.methods.binning import as_typed, thousandths

from ..kit.question import intact
from ..kit.text import fitting

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.storage.sample import Sample

    from ..kit.frame import Panel


def parse_length(typed: str) -> int:
    length = thousandths(intact(typed))
    if not 0 < length < 10_000_000:
        raise ValueError("out of range" if length else "type a length")
    return length


def class_name(sample: "Sample", i: int) -> str:
    return as_typed(sample.lower(i)) + "-" + as_typed(sample.lower(i + 1))


def stage_name(mature: "bool | None") -> str:
    """To follow a length."""
    return "" if mature is None else " mature" if mature else " immature"


def refusal(panel: "Panel", error: ValueError) -> str:
    """One line, to be shown in place: a page to dismiss would swallow the next fish."""
    panel.sound = "refused"
    return fitting("! %s" % error, "! refused")


def is_refusal(notice: str) -> bool:
    return notice[:1] == "!"

"""Which words a status gets."""

from saurida.messages import Message

from .._numbers import capped_chance
from .assumptions import EFFORT_STEP

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .narrowing import Measurement
    from .sample import Sample

FIRM = 0.95  # the chance at which the 90 % interval leaves the limit
LIKELY = 0.8  # a chance that is worth telling, though it falls short of that

# A grade's headline, its opening sentence and its advice.
_WORDS = {
    2: ("verdict.too_hard", "verdict.chance_too_hard", "verdict.cut"),
    1: ("verdict.seems_too_hard", "verdict.chance_seems_too_hard", "verdict.cut"),
    0: ("verdict.cannot_tell", "verdict.chance_cannot_tell", "verdict.hold_effort"),
    -1: ("verdict.seems_not_too_hard", "verdict.chance_seems_not_too_hard", "verdict.no_growth"),
    -2: ("verdict.not_too_hard", "verdict.chance_not_too_hard", "verdict.no_cut"),
}  # fmt: skip


def grade(chance: float, few: bool) -> int:
    """From 2, firmly fished too hard, to -2, firmly not. `chance` is that of the first."""
    surer = max(chance, 1 - chance)
    strength = 0 if few else (surer > LIKELY) + (surer > FIRM)
    return strength if chance > 0.5 else -strength


def headline(graded: int) -> Message:
    return Message(_WORDS[graded][0])


def lead(graded: int, chance: float, sample: "Sample") -> Message:
    """Always the chance of being fished too hard."""
    if sample.few:
        return Message("verdict.chance_few_fish", fish=sample.measured)
    return Message(_WORDS[graded][1], percent=100 * capped_chance(chance))


def finding(spr: float, low: float, high: float, limit: float) -> Message:
    key = "verdict.keeps_almost_none" if spr < 0.005 else "verdict.keeps"
    return Message(key, spr=100 * spr, low=100 * low, high=max(100 * high, 1), limit=100 * limit)


def settling(measurements: "list[Measurement]", few: bool, senseless: bool) -> Message:
    if few or senseless:
        return Message("verdict.measure_more" if few else "verdict.check_first")
    return measurements[0].message if measurements else Message("verdict.nothing_narrows")


def advice(graded: int, few: bool, effort: "float | None", target: float) -> Message:
    """`effort` would bring SPR to the target."""
    cut = max(1 - (effort or 1), 0.01)
    key = "verdict.cut_a_step" if graded > 0 and cut > EFFORT_STEP else _WORDS[graded][2]
    key = "verdict.no_advice" if few else key
    return Message(key, target=100 * target, cut=100 * min(cut, EFFORT_STEP))


def basis(sample: "Sample", plain: bool) -> list[Message]:
    """Which fish the answer is of, and how they were put together."""
    gears, years = sample.gears, sample.years
    if plain or not sample.counted:
        key = "verdict.from_plain" if plain else "verdict.from_uncounted"
    else:
        keys = {0: "verdict.from_no_trips", 1: "verdict.from_one_trip"}
        key = keys.get(sample.trips, "verdict.from_trips")
    about = ("trip_column",) if key == "verdict.from_one_trip" else ()  # it may be a mere date
    worth = max(sample.effective, 1)
    found = [Message(key, about, fish=sample.measured, trips=sample.trips, worth=worth)]
    if years:
        key = "verdict.of_years" if years[1:] else "verdict.of_year"
        found.append(Message(key, first=years[0], last=years[-1]))
    if sample.earlier:
        found.append(Message("verdict.earlier_left_out", last=sample.earlier[-1]))
    if gears[1:]:
        shares = ", ".join(["%s %.0f%%" % (gear.name(), 100 * gear.share) for gear in gears])
        key = "verdict.gears_given" if sample.shares_given else "verdict.gears_sampled"
        found.append(Message(key, shares=shares))
    for gear in gears:
        if gear.names[1:]:
            others = ", ".join([name or "?" for name in gear.names[1:]])
            found.append(Message("verdict.gears_joined", gear=gear.names[0] or "?", others=others))
    return found + [Message("verdict.lifetime")]

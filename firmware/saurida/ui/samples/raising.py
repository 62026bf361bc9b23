"""Raise a sample to its catch."""

from saurida.actions.samples import check_can_be_raised
from saurida.methods.binning import as_typed, thousandths

from ..kit.digits import short
from ..kit.pages import read
from ..kit.question import ask

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.storage.sample import Sample

    from ..kit.frame import Screen
    from ..session import Session
_HEAVIEST = 999_999_999  # thousandths of a kg
_RAISED = "Its counts are raised already. Raise them again?"
_SOME_RAISED = "Some are raised already. Give the weights of the rest."


def weigh(session: "Session") -> "Screen[None]":
    sample = session.current()
    check_can_be_raised(sample)
    if sample.is_raised() and not sample.sample_weight:
        session.sound = "ask"
        if not (
            yield from read(session, _SOME_RAISED if sample._raised_part() else _RAISED, "go on")
        ):
            return
    caught = sampled = 0

    def check_catch(typed: str) -> None:
        if not 0 < thousandths(typed) <= _HEAVIEST:
            raise ValueError("out of range")

    def check_sample(typed: str) -> None:
        if not 0 < thousandths(typed) <= caught:
            raise ValueError("0 < sample <=catch")

    offer = _offer(sample.catch_weight)
    typed = yield from ask(
        session, "Catch weight, kg", "none: not raised", offer, check_catch, optional=True
    )
    if typed:
        caught = thousandths(typed)
        offer = _offer(sample.sample_weight)
        typed = yield from ask(
            session, "Sample weight, kg", "of fish measured", offer, check_sample
        )
        sampled = thousandths(typed or "0")
    if typed is not None:
        sample.set_fields(catch_weight=caught, sample_weight=sampled)
        session.sound = "saved"
        yield from read(session, describe(sample))


def describe(sample: "Sample") -> str:
    if not sample.sample_weight:
        return "Not raised" if sample.total == sample.measured else "Raised to %d" % sample.total
    factor, fish = sample.catch_weight / sample.sample_weight, sum(sample.catches().values())
    return "Raised x%s\nto %s fish" % (short(factor), short(fish / 1000, 1))


def _offer(weight: int) -> str:
    return as_typed(weight) if weight else ""

"""The sentences that only the host says. They work as those of `saurida.messages` do."""

from saurida import messages
from saurida.messages import Refusal

__all__ = ["Message", "Refusal", "cause_of"]


class Message(messages.Message):
    catalogue = __name__


def cause_of(error: ValueError) -> Message | str:
    """Its message, or its text if it has none."""
    return getattr(error, "message", None) or str(error)

"""The sentences that only the host says. They work as those of `saurida.messages` do."""

from saurida import messages
from saurida.messages import Refusal

__all__ = ["Message", "Refusal"]


class Message(messages.Message):
    catalogue = __name__

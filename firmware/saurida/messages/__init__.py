"""What Saurida says, as data. Each file here is the English catalogue of one topic.

A verdict, a warning or a refusal is a `Message`. Code decides by its key, never by its words.
A sentence is whole, and names no flag or menu: each front end words its own remedy.
"""

import sys


class Message:
    """`Message("stock.few_fish", measured=12)` is `SENTENCES["few_fish"]` of `stock.py`, filled in.

    `about` names the inputs that would put it right, such as "linf". A sentence that turns on
    a number is a pair, singular and plural, and the figure `count` chooses.
    """

    catalogue = __name__

    def __init__(self, key: str, about: "tuple[str, ...]" = (), **figures: object) -> None:
        self.key = key
        self.about = about
        self.figures = figures

    def __str__(self) -> str:
        topic, _, name = self.key.partition(".")
        module = self.catalogue + "." + topic
        __import__(module)  # only now, as a board has no room for every sentence at once
        sentence: str | tuple[str, str] = sys.modules[module].SENTENCES[name]
        if not isinstance(sentence, str):
            sentence = sentence[self.figures["count"] != 1]
        return sentence % self.figures

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Message) and (self.key, str(self)) == (other.key, str(other))

    def __hash__(self) -> int:
        return hash(self.key)


class Refusal(ValueError):
    """Its text is the cause in English. `message` is the same as data, if it was given as such."""

    def __init__(self, *cause: object) -> None:
        super().__init__(*[str(x) if isinstance(x, Message) else x for x in cause])
        self.message = cause[0] if cause and isinstance(cause[0], Message) else None

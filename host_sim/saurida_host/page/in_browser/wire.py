"""Answers as JSON. A message stays a key and its figures, for the page to say in its language."""

import json

from saurida.messages import Message, Refusal

from ...messages import Message as HostMessage


def dumps(answer: object) -> str:
    return json.dumps(_plain(answer))


def reason(cause: object) -> Message:
    """Of an error, a message or a text. One that is not in a catalogue stays in English."""
    if isinstance(cause, Refusal) and cause.message:
        return cause.message
    if isinstance(cause, Message):
        return cause
    if "--" in str(cause):  # the reader refuses a setting in the words of its flag
        return HostMessage("app.unsuited")
    return HostMessage("app.as_it_is", text=str(cause))


def _plain(value: object) -> object:
    if isinstance(value, Message):
        figures = {x: reason(y) if x == "cause" else y for x, y in value.figures.items()}
        return {"key": value.key, "figures": _plain(figures), "about": list(value.about)}
    if isinstance(value, Refusal):
        return _plain(reason(value))
    if isinstance(value, dict):
        return {name: _plain(each) for name, each in value.items()}
    if isinstance(value, (list, tuple)):
        return [_plain(each) for each in value]
    if isinstance(value, float) and value - value != 0:
        return str(value)  # JSON has no infinity
    return value if value is None or isinstance(value, (bool, int, float, str)) else str(value)

"""A message as the command line words it: its sentence, then the flags that would put it right."""

from typing import cast

from saurida.messages import Message, Refusal
from saurida.methods.remedies import with_remedy

from ..language import ENGLISH, Language
from .reading_remedies import REMEDIES

# The inputs whose flag is not their own name.
_FLAGS = {
    "m": "--m, --m-over-k or --temperature",
    "l50": "--maturity",
    "sl50": "--selection",
    "trip_column": "--trip-column none, if they are of many",
    "shares": "--gear-shares",
    "curve": "--weights or --leave-out",
    "start": "--from",
    "end": "--to",
}

_spoken = ENGLISH


def speak(language: Language) -> None:
    """From now on, as `gettext.install` does. `cli` sets it for each command."""
    global _spoken
    _spoken = language


def say(message: object) -> str:
    """With no remedy."""
    return _spoken.say(message)


def for_command_line(message: object, language: Language | None = None) -> str:
    """Takes a message, a refusal or plain text."""
    if isinstance(message, Refusal) and message.message:
        message = message.message
    if not isinstance(message, Message):
        return str(message)
    # A message that only says where its cause was met takes that one's remedy.
    innermost = message
    while innermost.key not in REMEDIES and isinstance(innermost.figures.get("cause"), Message):
        innermost = cast(Message, innermost.figures["cause"])
    remedy = REMEDIES.get(innermost.key, "")
    remedy = remedy(innermost.figures) if callable(remedy) else remedy % innermost.figures
    sentence = (language or _spoken).say(message)
    if remedy and not remedy.startswith("--"):
        return f"{sentence}: {remedy}"
    flags = map(flag, message.about or innermost.about)
    return with_remedy(sentence, remedy, *flags)


def flag(name: str) -> str:
    return _FLAGS.get(name, "--" + name.replace("_", "-"))

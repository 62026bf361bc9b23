"""What the command line adds to the reader's messages, by key. Each may use their figures."""

from collections.abc import Callable

from ..records import Record

REMEDIES: dict[str, str | Callable[[Record], str]] = {}

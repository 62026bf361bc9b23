"""A short log of what the firmware did not foresee. `saurida pull` brings it ashore."""

import sys

from . import _files

__all__ = ["record"]

_LIMIT = 3000  # bytes: it stays within one flash block


def record(root: str, error: Exception) -> str:
    """Returns what to tell the user."""
    path = root + "/errors.log"
    try:
        with open(path, "a" if _files.size(path) < _LIMIT else "w") as file:
            if hasattr(sys, "print_exception"):
                sys.print_exception(error, file)
            else:
                file.write("".join(__import__("traceback").format_exception(error)))
    except OSError:
        pass  # a full flash must not turn one fault into two
    cause = "Out of memory" if isinstance(error, MemoryError) else "A fault was logged"
    return cause + ". Saved entries are safe."

"""A store to be changed: a folder on this computer, or a board's."""

import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from saurida.storage.shore import changes

from ..link import usb
from ..messages import Message, Refusal
from . import board
from .folder import locked


@dataclass(frozen=True)
class Target:
    """Changes are planned against `root`, which for a board is a copy."""

    name: str
    root: str
    change: Callable[[list[changes.Change]], None]


@contextmanager
def opened(store: Path | None, chosen_port: str | None, only: str = "") -> Iterator[Target]:
    """The folder `store`, or else the board. `only` is the one folder of it that will be read."""
    if store:
        with locked(store) as root:
            yield Target(str(store), root, lambda steps: _change_folder(store, steps))
        return
    with tempfile.TemporaryDirectory() as temporary, usb.stopped(chosen_port) as port:
        copy = board.copy(port, Path(temporary), only) or Path(temporary)
        yield Target(port, copy.as_posix(), lambda steps: board.change(port, steps))


def _change_folder(store: Path, steps: list[changes.Change]) -> None:
    needed = sum(step.size() + changes.BLOCK for step in steps if step.size() >= 0)
    if needed > (free := shutil.disk_usage(store).free):
        raise Refusal(
            Message("pull.disk_full", store=store, free=free // 1024, needed=needed // 1024)
        )
    changes.apply(store.as_posix(), steps)

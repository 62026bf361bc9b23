"""The store on a board, over USB: copy it, and change it."""

import math
import tempfile
from pathlib import Path

from saurida.storage.shore.changes import Change

from ..link import usb
from ..messages import Message, Refusal

BLOCK = 4096
_INLINE = 512  # bytes: littlefs keeps a file this small in its folder's own blocks
_SPARE = 6  # blocks: for the folder that files arrive in, and to go on working

_FREE = """\
import os
if 'incoming' in os.listdir('/'):  # what an interrupted run left
    for name in os.listdir('/incoming'):
        os.remove('/incoming/' + name)
    os.rmdir('/incoming')
print(os.statvfs('/')[3])
"""
# Nothing in /data changes until every file has arrived, and a rename is atomic.
_MOVE_IN = """\
import os
def make(folder):
    try:
        os.stat(folder)
    except OSError:
        os.mkdir(folder)
make('/data')
with open('/incoming/steps', 'r') as steps:
    for step in steps:
        name, path = step.split()
        if name == '-':
            os.remove(path)
        else:
            make(path[:path.rfind('/')])
            os.rename('/incoming/' + name, path)
os.remove('/incoming/steps')
os.rmdir('/incoming')
"""
_DROP_SHORTCUTS = """\
import os
for name in 'index', 'pulled':
    if name in os.listdir('/data'):
        os.remove('/data/' + name)
"""


def copy(port: str, folder: Path, only: str = "") -> Path | None:
    """Copy its store, or `only` one folder of that, to `folder`/data. None if there is none."""
    test = "'data' in os.listdir('/')" + (f" and '{only}' in os.listdir('/data')" if only else "")
    if "True" not in usb.mpremote(port, "exec", f"import os; print({test})"):
        return None
    store = folder / "data"
    if only:
        store.mkdir()
    source = f":data/{only}" if only else ":data"
    usb.mpremote(port, "fs", "cp", "-r", source, ".", cwd=store if only else folder)
    return store


def change(port: str, changes: list[Change]) -> None:
    """Refuses, with nothing changed, unless there is room for them all."""
    free, needed = int(usb.mpremote(port, "exec", _FREE).split()[-1]), blocks_needed(changes)
    if needed > free:
        kb = BLOCK // 1024
        raise Refusal(Message("pull.board_full", free=free * kb, needed=needed * kb))
    with tempfile.TemporaryDirectory() as temporary:
        incoming = Path(temporary, "incoming")
        incoming.mkdir()
        steps = []
        for n, step in enumerate(changes):
            if step.data is not None:
                (incoming / str(n)).write_bytes(step.data)
            steps.append(f"{'-' if step.data is None else n} /data/{step.path}\n")
        (incoming / "steps").write_bytes("".join(steps).encode())
        commands = "fs", "cp", "-r", "incoming", ":", "+", "exec", _MOVE_IN
        usb.mpremote(port, *commands, cwd=Path(temporary))


def blocks_needed(changes: list[Change]) -> int:
    """An upper estimate, since littlefs may leave a folder's pairs of blocks a quarter full."""
    sizes = [len(change.data) for change in changes if change.data is not None]
    sizes.append(30 * len(changes))  # the list of steps
    own = sum(math.ceil(size / (BLOCK - 8)) for size in sizes if size > _INLINE)
    in_folders = sum(32 + (size if size <= _INLINE else 0) for size in sizes)
    folders = {change.path.rpartition("/")[0] for change in changes}
    return own + 2 * (math.ceil(in_folders / (BLOCK // 4)) + len(folders)) + _SPARE


def mark_pulled(port: str, stamps: bytes) -> None:
    """A full board needs this most, so it makes room of what can be made again."""
    with tempfile.TemporaryDirectory() as temporary:
        Path(temporary, "pulled.new").write_bytes(stamps)
        move = "import os; os.rename('/pulled.new', '/data/pulled')"
        commands = "fs", "cp", "pulled.new", ":", "+", "exec", move
        try:
            usb.mpremote(port, *commands, cwd=Path(temporary))
        except ValueError as error:
            if "full" not in str(error):
                raise
            usb.mpremote(port, "exec", _DROP_SHORTCUTS)
            usb.mpremote(port, *commands, cwd=Path(temporary))

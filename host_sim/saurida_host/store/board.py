"""The store on a board, over USB: copy it, and change it."""

import tempfile
from pathlib import Path

from saurida.storage.shore.changes import Change, refuse_if_over

from ..link import usb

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
    refuse_if_over(int(usb.mpremote(port, "exec", _FREE).split()[-1]), changes)
    with tempfile.TemporaryDirectory() as temporary:
        incoming = Path(temporary, "incoming")
        incoming.mkdir()
        steps = []
        for n, step in enumerate(changes):
            if (data := step.data) is not None:
                (incoming / str(n)).write_bytes(data)
            steps.append(f"{'-' if data is None else n} /data/{step.path}\n")
        (incoming / "steps").write_bytes("".join(steps).encode())
        commands = "fs", "cp", "-r", "incoming", ":", "+", "exec", _MOVE_IN
        usb.mpremote(port, *commands, cwd=Path(temporary))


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

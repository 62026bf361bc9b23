"""Put the runtime, the compiled firmware, the lessons and the page's own files into one file."""

import hashlib
import tempfile
from base64 import b64encode
from pathlib import Path
from typing import NamedTuple

import jinja2

from saurida import __version__

from .. import sim
from ..link import firmware
from ..sim.board import KEYS
from . import catalogues, icon, lessons, parts, runtime
from .bundling import bundled

HERE = Path(__file__).parent
ASSETS = HERE / "assets"
MAX_BYTES = 2_000_000  # that the keypad waits for


class Contents(NamedTuple):
    """What the site's page and the single file share."""

    script: str
    modules: dict[str, bytes]
    parts: list[parts.Part]


def contents() -> Contents:
    script = bundled("main.js", "--format=esm")
    return Contents(script, compile_modules(), parts.build())


def build(out: Path) -> None:
    """Write the page that needs nothing beside it."""
    page = render(contents(), installable=False)
    out.parent.mkdir(parents=True, exist_ok=True)
    out.write_bytes(page)


def render(found: Contents, installable: bool) -> bytes:
    """An installable page fetches its parts, and names a manifest and a service worker."""
    packages = runtime.node_modules()
    micropython = packages / runtime.MICROPYTHON
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(ASSETS), autoescape=True, undefined=jinja2.StrictUndefined
    )
    environment.filters["sha256"] = _sha256
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    inside = {} if installable else {x.name: b64encode(x.data).decode() for x in found.parts}
    html = environment.get_template("page.html").render(
        installable=installable,
        version=__version__,
        keys=KEYS,
        icon="data:image/png;base64," + b64encode(icon.png(64)).decode(),
        styles="".join(x.read_text(encoding="utf-8") for x in sorted(ASSETS.glob("styles/*.css"))),
        script=found.script,
        micropython=(micropython / "micropython.mjs").read_text(encoding="utf-8"),
        licences={
            name: next((packages / name).glob("LICEN?E")).read_text(encoding="utf-8")
            for name in ("preact", "fflate", "idb-keyval")
        },
        bundle={
            "wasm": b64encode((micropython / "micropython.wasm").read_bytes()).decode(),
            "modules": {name: b64encode(code).decode() for name, code in found.modules.items()},
            "lessons": lessons.read(),
            "languages": catalogues.read(),
            "parts": [part.listed() for part in found.parts],
        },
        parts=inside,
    )
    page = html.encode()
    if installable and len(page) > MAX_BYTES:
        raise ValueError(f"the page would be {len(page):,} bytes, over the limit of {MAX_BYTES:,}")
    return page


def compile_modules() -> dict[str, bytes]:
    """The same .mpy files that go on a Pico, the simulator's board, and the page's Python."""
    board = [Path(sim.__file__).with_name(name) for name in ("board.py", "hd44780.py")]
    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        firmware.compile_package(folder)
        for source in [*board, HERE.parent / "messages/__init__.py", *HERE.glob("in_browser/*.py")]:
            target = folder / source.relative_to(HERE.parents[1]).with_suffix(".mpy")
            firmware.compile_file(source, target)
        return {
            path.relative_to(folder).as_posix(): path.read_bytes()
            for path in sorted(folder.rglob("*.mpy"))
        }


def _sha256(script: str) -> str:
    """How a content security policy names an inline script that may run."""
    return "sha256-" + b64encode(hashlib.sha256(script.encode()).digest()).decode()

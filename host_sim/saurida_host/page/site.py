"""The page as a site for any static host: installable, and starting with no network."""

import hashlib
import json
from pathlib import Path

from . import build, icon, parts

ICON_SIZES = 192, 512
MANIFEST = {
    "name": "Saurida",
    "short_name": "Saurida",
    "description": "Tally fish by length, and see whether the stock is fished too hard.",
    "start_url": "./",
    "scope": "./",
    "display": "standalone",
    "background_color": icon.SEA,
    "theme_color": icon.SEA,
    "icons": [
        {"src": f"icon-{size}.png", "sizes": f"{size}x{size}", "type": "image/png", "purpose": use}
        for size in ICON_SIZES
        for use in ("any", "maskable")
    ],
}


def write(folder: Path) -> None:
    """The site, and beside it saurida.html. Nothing is written unless all could be built."""
    if folder.exists() and not folder.is_dir():
        raise ValueError(f"{folder} is not a folder")
    contents = build.contents()
    files = {
        "index.html": build.render(contents, installable=True),
        "manifest.webmanifest": json.dumps(MANIFEST, indent=2).encode(),
        **{f"icon-{size}.png": icon.png(size) for size in ICON_SIZES},
    }
    files = with_worker(files, contents.parts) | {part.name: part.data for part in contents.parts}
    files["saurida.html"] = build.render(contents, installable=False)
    folder.mkdir(parents=True, exist_ok=True)
    for name, data in files.items():
        (folder / name).write_bytes(data)


def with_worker(files: dict[str, bytes], later: list[parts.Part]) -> dict[str, bytes]:
    """Add the service worker that keeps these files, and stamp it and the page alike.

    A browser looks for a new version by comparing the worker's bytes, which the stamp changes.
    """
    stamp = hashlib.sha256(b"".join(files.values())).hexdigest()[:16]
    worker = f"const STAMP = {json.dumps(stamp)};\nconst FILES = {json.dumps(list(files))};\n"
    worker += f"const PARTS = {json.dumps([part.listed() for part in later])};\n"
    return files | {
        "index.html": files["index.html"] + f"\n<!-- {stamp} -->\n".encode(),
        "worker.js": worker.encode() + (build.ASSETS / "worker.js").read_bytes(),
    }

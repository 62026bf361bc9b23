"""Put the tables where this user's look-ups find them. They are never part of Saurida itself."""

import gzip
import http.client
import shutil
import sys
import tempfile
import urllib.request
from pathlib import Path

from tqdm import tqdm

from ..messages import Message, Refusal
from .folder import installed_folder
from .tables import COLUMNS, DATABASES, Tables, find_file, read_rows

ARCHIVE = (
    "https://raw.githubusercontent.com/FiN-FBSLB/fishbase-sealifebase-archive/master/tables/0.2.0"
)
_TIMEOUT = 30  # seconds of silence


def from_folder(folder: Path) -> Tables:
    """Only the columns that are read are kept. A failure leaves the tables that were there."""
    Tables(folder)  # refuses a folder that has none
    target = installed_folder()
    target.parent.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(dir=target.parent) as temporary:
        new = Path(temporary, "new")
        new.mkdir()
        for database in DATABASES:
            for table, columns in COLUMNS.items():
                if path := find_file(folder, table, database):
                    rows = [columns.split(), *read_rows(path, table)]
                    text = "".join("\t".join(row) + "\n" for row in rows)
                    (new / f"{table}_{database}.tsv.gz").write_bytes(gzip.compress(text.encode()))
        if target.exists():
            target.rename(Path(temporary, "old"))
        new.rename(target)
    return Tables(target)


def from_download(address: str) -> Tables:
    if not address.startswith(("https://", "http://")):
        raise Refusal(Message("fishbase.not_an_address", address=address))
    names = [f"{table}_{database}.tsv.gz" for database in DATABASES for table in COLUMNS]
    with tempfile.TemporaryDirectory() as temporary:
        for name in tqdm(names, "downloading", leave=False, disable=not sys.stderr.isatty()):
            _download(f"{address.rstrip('/')}/{name}", Path(temporary, name))
        return from_folder(Path(temporary))


def _download(address: str, path: Path) -> None:
    try:
        with urllib.request.urlopen(address, timeout=_TIMEOUT) as answer, path.open("wb") as file:
            shutil.copyfileobj(answer, file)
    except (OSError, http.client.HTTPException) as error:
        cause = str(getattr(error, "reason", error))
        raise Refusal(Message("fishbase.download_failed", address=address, why=cause)) from None

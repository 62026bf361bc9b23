"""Everything in the store, as the files that `saurida pull` writes."""

import os

from saurida.messages import Message as AnyMessage
from saurida.storage import pulled
from saurida.storage.shore import backup, changes, tables

from ...messages import Message


def pull(root: str, folder: str, backup_name: str) -> list[AnyMessage]:
    """Fill an empty folder with the tables and a backup. Returns what the user must know."""
    exported = tables.export(root)
    _write(folder, exported.files)
    if backup_name not in os.listdir(folder):
        os.mkdir(f"{folder}/{backup_name}")
    _write(f"{folder}/{backup_name}", backup.files(root))
    return exported.warnings + [Message("app.only_in_backup", cause=x) for x in exported.failed]


def mark_saved(root: str, backup_folder: str) -> None:
    """By the backup's own stamps, so that a fish keyed since it was made stays unsaved."""
    with open(backup_folder + "/pulled", "rb") as file:
        pulled.mark(root, {"pulled": file.read()})


def _write(folder: str, files: dict[str, bytes]) -> None:
    changes.apply(folder, [changes.Change(path, data) for path, data in files.items()])

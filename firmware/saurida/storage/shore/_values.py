"""Stocks' values, from a backup into a store."""

from saurida.messages import Message

from .. import _files, catalog, notes, samples, stocks
from .changes import Change, needed


def path(species: int, sex: int) -> str:
    return "stocks/%d-%d" % (species, sex)


def restored(folder: str, root: str, warnings: list[Message]) -> list[Change]:
    """A store keeps its own values for a species that it has samples of. Others are filled in."""
    in_use = {catalog._from_log(root, number).species for number in samples.numbers(root)}
    settled = {species for species, _ in stocks.stored(root) if species in in_use}
    changes = []
    for species, sex in stocks.stored(folder):
        name = path(species, sex)
        theirs, ours = notes.read(folder + "/" + name), notes.read(root + "/" + name)
        if "damaged" in theirs:
            warnings.append(Message("backup.stock_damaged", species=species))
        if species not in settled and not ours:
            changes += needed(root, name, _files.read(folder + "/" + name))  # damage and all
            continue
        if species not in settled and "damaged" not in ours:
            ours = stocks.overlay(theirs, ours)
            changes += needed(root, name, notes.encode(ours))
        if stocks.overlay(ours, theirs) != ours:
            warnings.append(Message("backup.other_values", species=species))
    return changes

"""Stocks' values, from a backup into a store."""

from saurida.messages import Message

from .. import catalog, notes, samples, stocks
from .changes import Change, FileCopy, needed

TYPE_CHECKING = False
if TYPE_CHECKING:
    from saurida.methods.slices import Work


def path(species: int, sex: int) -> str:
    return "stocks/%d-%d" % (species, sex)


def species_in_use(root: str) -> "Work[set[int]]":
    in_use = set()
    for number in samples.numbers(root):
        in_use.add(catalog._from_log(root, number).species)
        yield
    return in_use


def restoring(
    folder: str, root: str, in_use: set[int], warnings: list[Message]
) -> "Work[list[Change]]":
    """A store keeps its own values for a species that it has samples of. Others are filled in."""
    settled = {species for species, _ in stocks.stored(root) if species in in_use}
    changes: list[Change] = []
    for species, sex in stocks.stored(folder):
        yield
        name = path(species, sex)
        theirs, ours = notes.read(folder + "/" + name), notes.read(root + "/" + name)
        if "damaged" in theirs:
            warnings.append(Message("backup.stock_damaged", species=species))
        if species not in settled and not ours:
            changes += [FileCopy(name, folder)] if theirs else []  # damage and all
            continue
        if species not in settled and "damaged" not in ours:
            ours = stocks.overlay(theirs, ours)
            changes += needed(root, name, notes.encode(ours))
        if stocks.overlay(ours, theirs) != ours:
            warnings.append(Message("backup.other_values", species=species))
    return changes

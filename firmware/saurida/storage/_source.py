"""Where a sample came from, if it was not keyed: a file, or the pooling of format 1."""

from . import notes
from ._log import path_of


class Source:
    """`extra` is what raising had added to each class, beyond the fish that were measured.

    `rest` is what rounding those counts to whole fish left out, in thousandths.
    `trip` is the name that the file gave its trip.
    `pool_ids` are the identities of a pool's members, if the file was that pool's table.
    `members` has the stamp of each sample that a pool of format 1 copied, by its number.
    """

    def __init__(self, values: "dict[str, str] | None" = None) -> None:
        values = values or {}
        self.members = notes.by_number(values.get("members", ""))
        self.extra = _fish(values.get("extra", ""))
        self.rest = _fish(values.get("rest", ""))
        self.trip = values.get("trip", "")
        self.pool_ids = values.get("pool_ids", "").split()
        lacking = not ("members" in values and "extra" in values)
        self.damaged = "damaged" in values or (bool(values) and lacking)

    @staticmethod
    def read(root: str, number: int) -> "Source":
        """It is empty for a sample that was keyed."""
        return Source(notes.read(path_of(root, "sources", number)))

    def encode(self) -> bytes:
        """Nothing if it is empty."""
        values = {"rest": notes.joined(self.rest), "trip": self.trip}
        values["pool_ids"] = " ".join(self.pool_ids)
        values = {name: value for name, value in values.items() if value}
        values["members"], values["extra"] = notes.joined(self.members), notes.joined(self.extra)
        return notes.encode(values) if any(values.values()) else b""


def _fish(text: str) -> dict[int, int]:
    return {i: int(fish) for i, fish in notes.by_number(text).items()}

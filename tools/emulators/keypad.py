"""A 4x4 keypad with no diodes, as wires and switches."""

from saurida_host.sim.board import KEYS


def low_columns(held: set[str], low_rows: set[int]) -> set[int]:
    """Those joined to a low row through any chain of keys, which is how ghosts arise."""
    switches = [divmod(KEYS.index(key), 4) for key in held]
    rows, columns = set(low_rows), set[int]()
    for _ in switches:
        for row, column in switches:
            if row in rows or column in columns:
                rows.add(row)
                columns.add(column)
    return columns

"""Accented Latin letters as the plain ones that a display has."""

# The first code point of a run of Unicode, and the plain letter for each one from there.
_RUNS = (
    (0xC0, "AAAAAAACEEEEIIIIDNOOOOOxOUUUUYTsaaaaaaaceeeeiiiidnooooo/ouuuuyty"),
    (0x100, "AaAaAaCcCcCcCcDdDdEeEeEeEeEeGgGgGgGgHhHhIiIiIiIiIiIiJjKkkLlLlLlL"),
    (0x140, "lLlNnNnNnnNnOoOoOoOoRrRrRrSsSsSsSsTtTtTtUuUuUuUuUuUuWwYyYZzZzZzs"),
    (0x1A0, "Oo"),
    (0x1AF, "Uu"),
    (0x1EA0, "AaAaAaAaAaAaAaAaAaAaAaAaEeEeEeEeEeEeEeEeIiIi"),
    (0x1ECC, "OoOoOoOoOoOoOoOoOoOoOoOoUuUuUuUuUuUuUuYyYyYyYy"),
)


def unaccented(letter: str) -> str:
    """ "" for an accent that is written apart from its letter, and "?" for any other script."""
    code = ord(letter)
    for first, letters in _RUNS:
        if 0 <= code - first < len(letters):
            return letters[code - first]
    return "" if 0x300 <= code < 0x370 else "?"

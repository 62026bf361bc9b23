"""Records as text. `console` prints; each other file lays out one kind of result."""

from .console import note, print_csv, print_json, print_table, warn, with_progress

__all__ = ["note", "print_csv", "print_json", "print_table", "warn", "with_progress"]

"""How often a board collects its garbage.

MicroPython never moves an object. Collected seldom, what lasts is strewn among the garbage, and
leaves no gap for a long list. Collected often, all is packed tight, but a Pico takes 25 ms a time.
"""

import gc

_OFTEN, _SELDOM = 16_000, 72_000  # bytes allocated between two collections
_seldom = _SELDOM


def collect_often(often: bool) -> None:
    if hasattr(gc, "threshold"):
        gc.threshold(_OFTEN if often else _seldom)


def keep_a_gap() -> None:
    """From now on, garbage may fill only half of what is free, so the rest stays in one piece."""
    global _seldom
    if hasattr(gc, "mem_free"):
        gc.collect()
        _seldom = min(max(gc.mem_free() // 2, _OFTEN), _SELDOM)

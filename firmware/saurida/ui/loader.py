"""Code is loaded when it is needed and, while RAM is short, unloaded after."""

import gc
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

# Free bytes above which code stays loaded, as loading it again takes time. 0: it always stays.
_roomy = 90_000 if hasattr(gc, "mem_free") else 0


def find(layer: str, name: str) -> "Any":
    """What "module.function" names."""
    module, function = name.split(".")
    return getattr(__import__("saurida.%s.%s" % (layer, module), None, None, ["*"]), function)


def start() -> "list[str] | None":
    """What must stay loaded whatever happens; None on a PC, which never unloads."""
    global _roomy
    if not hasattr(gc, "mem_free"):
        return None
    gc.collect()
    # Left to fill, the heap ends up strewn with a large table's floats, and has no gap for code.
    gc.threshold(gc.mem_free() // 4)  # type: ignore[attr-defined]
    # A Pico has room for all the code, and counting its free bytes would take 7 ms each time.
    if gc.mem_free() > 2 * _roomy:
        _roomy = 0
    core = mark()
    if core:
        find("ui", "_small_heap.prepare")()
        unload(core)
    return list(sys.modules)


def mark() -> "list[str] | None":
    """What to unload back to; None while there is room."""
    if not _roomy or gc.mem_free() > _roomy:  # type: ignore[attr-defined]
        return None
    gc.collect()
    return list(sys.modules) if gc.mem_free() < _roomy else None  # type: ignore[attr-defined]


def unload(keep: "list[str] | None") -> None:
    if keep:
        for name in list(sys.modules):
            if name not in keep and name.count(".") == 2:
                # The collector keeps whatever a stale pointer reaches. Emptied, a module leads
                # nowhere. So of the objects that outlive theirs, only a curve may run code.
                if not name.endswith("._curve"):
                    sys.modules[name].__dict__.clear()
                del sys.modules[name]
                package, _, module = name.rpartition(".")
                delattr(sys.modules[package], module)
        gc.collect()

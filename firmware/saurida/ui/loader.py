"""Code is loaded when it is needed and, while RAM is short, unloaded after."""

import gc
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

_ROOMY = 90_000  # free bytes above which code stays loaded, as loading it again takes time


def find(layer: str, name: str) -> "Any":
    """What "module.function" names."""
    module, function = name.split(".")
    return getattr(__import__("saurida.%s.%s" % (layer, module), None, None, ["*"]), function)


def start() -> "list[str] | None":
    """What must stay loaded whatever happens; None on a PC, which never unloads."""
    core = mark()
    if core:
        find("ui", "_small_heap.prepare")()
        unload(core)
    return list(sys.modules) if hasattr(gc, "mem_free") else None


def mark() -> "list[str] | None":
    """What to unload back to; None while there is room."""
    if not hasattr(gc, "mem_free") or gc.mem_free() > _ROOMY:
        return None
    gc.collect()
    return list(sys.modules) if gc.mem_free() < _ROOMY else None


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

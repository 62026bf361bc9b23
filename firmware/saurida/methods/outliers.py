"""Which lengths to doubt."""


def doubt(length: float, smallest: float, largest: float, fish: int, linf: float = 0) -> str:
    """Why a length may be a slip of the finger, or "". The first few fish say little."""
    factor = 1.5 if fish >= 5 else 3
    if linf and length > 1.2 * linf:
        return "is well above Linf"
    if fish and length > factor * largest:
        return "is far above others"
    if fish and length * factor < smallest:
        return "is far below others"
    return ""

"""The tally's mean Z, worked out between keys, a class at a time."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Iterator

    from ..session import Session


class LiveZ:
    """`text` is the latest figure, or "" while there is none."""

    def __init__(self, session: "Session") -> None:
        self.text = ""
        self._session = session
        self.restart()

    def restart(self) -> None:
        self._session.task = self._work()

    def stop(self) -> None:
        self._session.task = None

    def _work(self) -> "Iterator[None]":
        """Its code is loaded between keys too."""
        session = self._session
        if not ("linf" in session.stock and "k" in session.stock) or "damaged" in session.stock:
            return
        try:
            stock = session.given()
            yield
            from saurida.methods.defaults import solving

            yield
            limits, catches = session.catches()
            solved = yield from solving(limits, catches, stock, session.measured())
            z = solved.mean.z
            self.text = ("Z%.3f" if z < 9.99 else "Z%.1f") % z if z < 999 else "Z>999"
        except (ValueError, MemoryError):
            self.text = "Z-"

"""Pool the current sample with others."""

from .widgets import read

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App
    from .widgets import Screen


def pool(app: "App") -> "Screen[None]":
    chosen = [app.number]
    at = 1
    while at:
        number = yield from app.run("pick.pick", "Add which sample?")
        if not number:
            return
        if number not in chosen:
            chosen.append(number)
        names = "+".join([str(n) for n in chosen])
        title = "Samples " + names if len(names) <= 12 else "%d samples" % len(chosen)
        at = yield from app.run("menu.menu", title, ("Pool them", "Add another"))
        if at < 0:
            return
    if len(chosen) < 2:
        raise ValueError("pooling needs two samples")
    number, total = app.borrow(_pool, app.root, chosen)
    yield from app.run("session.enter", number)
    app.sound = "saved"
    yield from read(app, "New sample %d has %d fish. The others are kept." % (number, total))


def _pool(root: str, chosen: list[int]) -> tuple[int, int]:
    from saurida.storage import samples

    pooled = samples.pool(root, chosen)
    return pooled.number, pooled.total

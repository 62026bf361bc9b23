"""The current sample, opened when a screen needs more of it than the app's snapshot."""

from saurida.storage.sample import Sample

TYPE_CHECKING = False
if TYPE_CHECKING:
    from .app import App


def current(app: "App") -> Sample:
    if not app.number:
        raise ValueError("no sample is open")
    app.sample = app.sample or Sample(app.root, app.number)
    return app.sample

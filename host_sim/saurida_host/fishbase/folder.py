"""Where this user's copy of the tables is."""

from pathlib import Path


def installed_folder() -> Path:
    return _data_folder() / "fishbase"


def _data_folder() -> Path:
    try:
        import platformdirs
    except ImportError:  # in a browser, where nothing is installed
        return Path("/saurida")
    return platformdirs.user_data_path("saurida", appauthor=False)

"""Types keys into the app and prints its frames. Arguments: pairs of a store and a file of keys."""

import sys

from saurida.ui.app import App


def replay(root, keys):
    """True if it stopped because the power was cut."""
    app = App(root)
    while (key := keys.read(1)) not in ("", "!"):
        if key not in " \n":
            app.press(key)
            continue
        while app.idle():
            pass
        frame = app.frame
        plot = [list(heights or ()) for heights in frame[4][:2]] if frame[4:] else ()
        print("|".join(frame[:4]) + "|" + app.sound, *plot)
    app._screen.close()
    app._screen = None
    return key


for at in range(1, len(sys.argv), 2):
    with open(sys.argv[at + 1]) as file:
        while replay(sys.argv[at], file):
            pass

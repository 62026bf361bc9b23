"""Types keys into the app and prints its frames. Arguments: pairs of a store and a file of keys."""

import os
import sys

from saurida.ui.app import App


class Card:
    """A folder that stands for a memory card. Only the scenario named card has one."""

    def __init__(self, folder):
        self.folder = folder
        os.mkdir(folder)
        self.mount = self.failed = self.unmount = lambda: ""


def print_frame(app):
    plot = app.frame.plot
    heights = [list(plot.heights), list(plot.curve or ())] if plot else ()
    print("|".join(app.frame.lines) + "|" + app.sound, *heights)


def switch_off(app):
    """A real cut empties the RAM. Here the open menus must at least unload their code."""
    app._screen.close()


def replay(root, path, look=print_frame):
    """At each space, let the app finish its work and `look` at it. "!" cuts the power."""
    card = Card(root + "/.card") if str(path).split(".keys")[0].endswith("card") else None
    slot = card and (lambda: card)
    with open(path) as keys:
        app = App(root, card=slot)
        while key := keys.read(1):
            if key == "!":
                app = switch_off(app)
                app = App(root, card=slot)
            elif key in " \n":
                while app.idle():
                    pass
                look(app)
            else:
                app.press(key)
        switch_off(app)


if __name__ == "__main__":
    for at in range(1, len(sys.argv), 2):
        replay(sys.argv[at], sys.argv[at + 1])

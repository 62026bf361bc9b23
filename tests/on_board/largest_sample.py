"""Every result of a sample of 250 classes, whose floats can leave no large gap in the heap."""

import os
import sys
from math import exp

from saurida.storage import notes, samples, stocks
from saurida.ui.app import App

root = sys.argv[1]
counts = {100 + i: int(50 * (i + 1) ** 1.5 * exp(-i / 30)) + 1 for i in range(250)}
samples.create(root, {"species": 1, "width": 100}, counts)
del counts
stocks.save(root, 1, 0, {"linf": "40", "k": "0.1179", "unit": "cm", "per": "month"})
notes.write(root + "/settings", {"current": "1", "open": "1"})
app = App(root)
for keys in "15#", "D31", "D3", "D2", "D4", "D5", "D6", "D81", "D82", "DD831##", "DD72":
    for key in keys:
        app.press(key)
        while app.idle():
            pass
    print(app.frame[0])
print("errors.log" in os.listdir(root))

"""The app in a browser. Its keypad is the firmware itself, on MicroPython's WebAssembly build,
and its forms run the command line's reader and analysis, on Pyodide in a worker.

build.py       the page, as one HTML file
site.py        the same page as an installable site; icon.py draws its icons
parts.py       the zips that the worker runs from
bundling.py    joins the scripts
runtime.py     fetches MicroPython, Pyodide and the libraries
lessons.py     reads lessons.json
catalogues.py  the sentences, in each language
in_browser/    the Python that runs beside the keypad, and asks the firmware for every figure
in_worker/     the Python that runs in the worker
assets/        the page's markup, styles and scripts, which only show what they are given
"""

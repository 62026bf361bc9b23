"""The mathematics, one method a file. It imports `math`, its siblings and the messages only.

A method takes plain numbers and lists. It returns a `result.Result` with named figures and
warnings, or raises `errors.InputError` with the cause. A module's `__all__` is what it promises.
Each folder holds the private parts of a method. Start at one of these:

    status      is the stock fished too hard?
    advice      what to do about it
    defaults    a real sample's cohort table (Sommani 1987)
    smooth      its F curve (Sommani 1988)
    elefan      growth from samples over time
    values      the table of what can be known of a stock

`saurida.worksheets` lists Pauly's small methods, each with its inputs and figures.
"""

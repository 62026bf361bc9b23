"""The Python that runs in the page's worker, under Pyodide. It calls what the commands call.

requests   what the page's scripts may ask for
job        the data, how it is to be read, and each species' typed values
columns    how the data was read
results    the species, their verdicts and advice, the brief and the tables
keeping    a file's fish or a species list, into a copy of the store
"""

"""Length-based fish stock assessment, for MicroPython and CPython alike."""

__version__ = "0.1.0"

"""Real MicroPython without a board."""


class Unavailable(Exception):
    """A runtime is not on this machine. The message says what to install."""


class BoardError(Exception):
    """Code on the emulated board raised, or never answered."""

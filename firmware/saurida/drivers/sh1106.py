"""A `board.py` may name either OLED: one driver serves both."""

from .ssd1306 import Driver as Driver

__all__ = ["Driver"]

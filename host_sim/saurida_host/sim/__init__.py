"""The simulator: one more board. All but `terminal` runs on MicroPython too, for the web page."""

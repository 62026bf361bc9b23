"""Screens. They know keys, a 20x4 text grid and plots: no pins and no formulas. All private."""

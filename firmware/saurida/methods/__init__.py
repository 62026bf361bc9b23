"""The mathematics, one method a file. Imports `math` and its siblings only."""

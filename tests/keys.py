"""Key sequences that several tests begin with."""

from .papers import CATCHES

# From the first screen: 21 December 2026, station 3, species 12, males, 2 cm classes.
NEW = "#20261221#3#12#1##2#"
# From the tally: class by class from 10 cm, and back to the menu.
LIZARDFISH = "D210#" + "".join(f"{catch}#" for catch in CATCHES) + "D"
# From the menu: the cohort table, with the first preset.
TABLE = "312##"

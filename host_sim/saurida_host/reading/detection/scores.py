"""What the main kinds of evidence are worth. A reading's score is the sum of its evidence.

No score or threshold in this folder is published or fitted. Each was set by trial, until the files
of the reader's tests were read rightly or refused. Only their order and their gaps mean anything.
"""

MARGIN = 2  # a rival that is closer than this makes the file ambiguous
MINIMUM = -3  # a reading that has no more is not plausible as fish
SURE = 4  # a sheet with such a reading holds lengths, whatever the later sheets hold

# The name of the lengths, by `names.length_rank`.
LENGTH_NAME = {3: 7, 2: 5, 1: 3, 0: -1}

# The order of the lengths, for the rows being classes. Single fish get the opposite.
ONE_TABLE = 3  # 10, 12, 14
LONG_TABLE = 2  # 10, 12, 14, 10, 12
SORTED = 1  # 10, 12, 15, 20
NO_SIGN = 0
SCATTERED = -2  # 12.1, 10.4, 11.6

# The name of the counts.
PRECISE_NAME = 9  # number at length, raised number; or several columns that add up to a total
COUNT_NAME = 7  # catch, frequency, n
NUMBER_NAME = 6  # number
TOTAL_NAME = 5  # total, measured, CPUE
SAMPLE_NAME = 4  # Jan, males, 2024
HINT = 3  # no., fish, %
NO_NAME = -3

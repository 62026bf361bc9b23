"""What each kind of evidence is worth. A reading's score is the sum of its evidence.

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
NAMES_SAMPLES = 5  # every column is headed as a sample, and holds single fish
NO_NAMES = -4  # no column is headed as anything, and all hold single fish

# The header's place.
UNDER_A_HEADER = -8  # a row of numbers under a whole row of names is data
ABOVE_A_HEADER = -8
UNDER_THE_NAMED_ROW = -2
HEADS_SAMPLES = 1  # a row of years, dates or 1, 2, 3
TWO_ROWS = 0.5
NO_HEADER = -0.5
NO_HEADER_BUT_SAMPLES = -6  # though the first row could head samples

# Classes across the header.
ON_A_GRID = 6
RISING = 3
WIDE_SIGN = 2  # each of: five classes or more, a named column beside them, a mode
MARKED_HEADINGS = 4  # L10, 10-12 or 10.5
LIKE_MONTHS = -5  # 1, 2, 3 and no further than 12
FROM_ONE = -2
BARE_MONTHS = -2
FEW_AND_ALONE = -4
NAMED_RIVAL = -8  # a column that steps as classes do
UNNAMED_RIVAL = -3
RIVAL_HAS_THE_MODE = -2
# Against any other reading of such a table.
CLASSES_UNEXPLAINED = -4
BESIDE_CLASSES = -11  # a haul's longitude or mean length

# Lengths with no name.
FIRST_AND_STEADY = 2
RANGES = 4
ONLY_NUMBERS = 2
LIKE_ROW_NUMBERS = -3

# Single fish.
FISH_DETAILS = 1  # a serial number, an age or a weight beside each
NAMED_AS_CLASSES = -4
STEP_AS_CLASSES = -2
COLUMNS_SIGN = 3  # each of: unequally long, four or more, asked for

# The values of one column of counts.
FRACTIONS = -3
GROWS_WITH_LENGTH = -4
NO_LENGTH_REPEATS = 1
MOSTLY_FEW = 3  # in a long table in no order
BEFORE_THE_LENGTHS = -1
CONSTANT = -3
LIKE_TAGS = -4
STOPS_HALFWAY = -9  # a short table of frequencies, typed beside the list of fish
BY_HAUL = -4
PLAINLY_BY_HAUL = -8
SERIAL = -14  # at most
SERIAL_BY_CHANCE = -7  # at most
SERIAL_ROW = -2  # for each row that follows on, and for standing before the lengths
MOSTLY_RISING = -6

# Several columns of counts.
HAS_A_MODE = 2
LIKE_THE_SAMPLES = 4  # columns of unknown name, which rise and fall with those named as samples
LIKE_THE_SAMPLE = 2
ALL_ALIKE = 1
ALL_UNKNOWN = -3.5

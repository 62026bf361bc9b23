"""The warnings and refusals of the file reader."""

SENTENCES = {
    # Where. The remedy is that of the `cause`.
    "in_file": "%(file)s: %(cause)s",
    "in_sheet": "sheet %(sheet)r: %(cause)s",
    "in_row": "row %(row)d: %(cause)s",
    "in_column": "column %(column)s: %(cause)s",
    "in_cell": "row %(row)d, column %(column)s: %(cause)s",
    "no_result": "no group gives a result. %(group)s: %(cause)s",
    "file_left_out": "a file was left out: %(cause)s",
    # Opening a file
    "file_too_large": "the file is over the limit of %(limit)d MB: split it",
    "not_text": "this is neither text nor a workbook",
    "encoding": "the file is not text in %(encoding)s",
    "bad_csv": "line %(line)d is not valid CSV (%(error)s): is a quote unclosed?",
    "empty_file": "the file is empty",
    "locked": "the workbook is locked: save it without its password",
    "damaged": "this is a damaged workbook, or no xlsx, xls or ods at all: save it as CSV",
    "workbook_too_large": "the workbook unpacks to over the limit of %(limit)d MB: save it as CSV",
    "sheet_too_large": (
        "a sheet spans over the limit of %(limit)s cells: clear any stray cell far from the "
        "table, or save it as CSV"
    ),
    "too_many_columns": "the file is over the limit of %(limit)d columns",
    "too_many_rows": "it is over the limit of %(limit)d rows",
    "other_sheets": "only sheet %(sheet)r was read, not %(others)s",
    "sheet_without_lengths": "sheet %(sheet)r holds no lengths",
    # Several files
    "no_files": "%(folder)s holds no CSV, text or workbook files",
    "store": "%(folder)s is a store or a backup",
    "damaged_zip": "%(file)s is a damaged or locked zip",
    "copy": "%(file)s is the same as %(other)s, and was not read again",
    # One cell
    "not_a_number": "%(cell)r is not a number",
    "unsaved_formula": "%(cell)r is a formula with no saved value",
    "other_decimal_mark": "%(cell)r has another decimal mark than the one given",
    "too_large": "%(cell)r is too large",
    "ambiguous_number": "%(cell)r could be %(whole)s or %(fraction)g",
    "thousands": "%(cell)s was read as %(whole)s",
    "negative_length": "%(cell)r is a negative length",
    "length_too_large": "%(cell)r is over the limit of %(limit)d for a length: is it mistyped?",
    "falling_range": "%(cell)r is a range that does not rise",
    "range_as_date": (
        "%(cell)r is a date: a spreadsheet may have turned the range %(lower)d-%(upper)d into it"
    ),
    "low_upper_limit": "%(cell)r is not above the lower limit",
    "negative_count": "%(cell)r is a negative count or factor",
    "not_a_date": "%(cell)r is not a date",
    "ambiguous_date": "%(cell)r could be day-first or month-first",
    "date_order": "%(cell)r is not a date in the order %(order)s",
    # The layout
    "no_numbers": "no rows of numbers were found: the plainest file has the header lower,catch",
    "no_body": "there are no rows under the header",
    "no_length_column": "no column is named as a length among %(columns)s",
    "no_lengths_with_counts": "no lengths with counts were found among %(columns)s",
    "no_count_column": "no column of counts was found",
    "unclear_counts": "the lengths step as classes do, but no column is plainly their counts",
    "no_repeats": "no length comes twice in a sample, so column %(columns)s may count the fish",
    "several_readings": "the table can be read in more than one way",
    "classes_or_samples": (
        "row %(row)d could be lengths over rows of counts, or head columns of single fish"
    ),
    "months_or_lengths": "the headings %(first)g to %(last)g may be months or samples, not lengths",
    "several_class_sets": "the header has several sets of classes (%(sets)s)",
    "among_classes": "%(cell)r is no length, but stands among them",
    "pivot": "this pivot table holds the %(title)r: make it count the fish",
    "missing_columns": "it needs the columns %(wanted)s, and has %(columns)s",
    "no_complete_rows": "it has no complete rows of numbers",
    "repeated_classes": "the header has each class more than once: the columns were pooled",
    "beside_classes": "column %(column)s holds numbers, but was left out: its heading is no length",
    "numbers_in_titles": "%(rows)d rows of numbers above row %(row)d were skipped as titles",
    "guessed_lengths": "column %(column)s was taken for the lengths",
    "other_lengths": "column %(columns)s also holds lengths",
    "guessed_counts": "column %(column)s was taken for the counts",
    "unordered_counts": (
        "column %(column)s was taken for counts, though the lengths are in no order"
    ),
    "other_counts": "column %(columns)s may hold counts too, but was left out",
    "row_is_a_fish": "each row was taken for one fish",
    "cell_is_a_fish": "each cell of column %(columns)s was taken for the length of one fish",
    "columns_pooled": "columns %(columns)s were pooled as samples",
    "total_column": (
        "column %(column)s gives a total of %(total).10g where its row adds up to %(sum).10g"
    ),
    "shares": (
        "column %(columns)s holds percentages or proportions, not fish: they were read as "
        "counts, and the number measured is unknown"
    ),
    # Raising
    "raised": "the counts were raised by column %(column)s",
    "raised_already": "the counts were taken to be raised already by column %(column)s",
    "raised_and_measured": (
        "column %(raised)s was taken for the raised counts, and %(measured)s for the fish measured"
    ),
    "raised_elsewhere": "the counts are not raised, as those of column %(columns)s seem to be",
    "not_raised": "the counts were not raised, though column %(columns)s may be for that",
    "larger_counts": "column %(columns)s holds larger counts, perhaps raised ones",
    # The rows
    "long_row": (
        "row %(row)d has more cells than the header: is a number split in two by an unquoted "
        "comma or a space?"
    ),
    "other_table": "row %(row)d starts a table with other columns: put each in a file of its own",
    "out_of_order": "length %(length)g after %(previous)g is out of order or repeated",
    "too_many_lengths": "there are over %(limit)d different lengths by row %(row)d",
    "no_fish": "it holds no fish",
    "rows_without_length": "%(rows)d row(s), from row %(row)d, had no length and were left out",
    "fish_without_length": "%(fish).10g fish, from row %(row)d, had no length and were left out",
    "rows_without_count": "%(rows)d row(s), from row %(row)d, had no count and were read as 0",
    "rows_without_factor": (
        "%(rows)d row(s), from row %(row)d, had nothing to raise by and were left unraised"
    ),
    "rows_of_header": (
        "%(rows)d row(s), from row %(row)d, repeated the header: the tables were pooled"
    ),
    "rows_as_notes": (
        "%(rows)d row(s), from row %(row)d, held text and a number, and were left out as a note"
    ),
    "incomplete_rows": "%(rows)d row(s) with a missing value were left out, from row %(row)d",
    "missing_codes": "these codes were read as missing values: %(codes)s",
    "length_code": (
        "%(fish).10g fish of length %(length)s were left out: it was taken for a code for no length"
    ),
    "no_match": "no row has %(wanted)s in %(column)s, which has %(values)s",
    "blank_left_out": "rows with a blank %(column)s were left out: fill it down if they belong",
    "filled_down": "a blank in column %(columns)s was taken to be the same as the cell above it",
    # Totals
    "wrong_total": "row %(row)d gives a total of %(total).10g, but the rows add up to %(sum).10g",
    "wrong_subtotals": (
        "the rows left out as totals, from row %(row)d, hold %(total).10g fish, and the others "
        "%(sum).10g"
    ),
    "may_be_totals": "rows labelled %(value)r were counted as fish",
    "unnamed_total": "the row %(value)r adds up those above it, and was left out",
    "total_among_fish": (
        "the fish under %(column)s %(value)r are the sum of all the others, and would count twice"
    ),
    # Dates
    "no_dates": (
        "the samples have no dates: they need a column of dates, columns of years and months, "
        "or dates as their headings"
    ),
    "repeated_month": "several columns are headed %(heading)r: add the year to each",
    "some_without_year": "some dates have a year and some have none: fill it in on every row",
    "no_year": "the months have no year, so they were dated from %(year)d",
    "fish_without_date": "%(fish).10g fish have no date, and were left out of the samples",
    "dates_without_fish": "the samples of %(dates)s have no fish, and were left out",
    # What was pooled
    "species_pooled": "several species were pooled (%(values)s)",
    "length_types_pooled": "lengths of different types were pooled (%(values)s)",
    "tenfold": "some lengths are ten times the others, as if in mm (%(values)s)",
    "labels_pooled": "rows that differ in column %(column)r were pooled (%(values)s)",
    "gears_pooled": (
        "gears that catch different sizes were pooled, by column %(column)r (median lengths: "
        "%(values)s)"
    ),
    # Units
    "several_units": (
        "the lengths are in several units (%(units)s), and only cm and mm are converted"
    ),
    "other_unit": "the unit is %(unit)r, not cm or mm: nothing was converted",
    "not_convertible": "the unit is %(unit)r, not cm or mm, so it is not converted to %(wanted)s",
    "some_without_unit": "some lengths are in cm, some in mm and some have no unit",
    "converted": "lengths in %(unit)s were converted to %(wanted)s",
    "linf_in_cm": "the lengths run to %(largest)g, as if in mm, and Linf %(linf)g looks like cm",
    # Classes
    "chosen_width": "the fish were put in classes %(width)s wide",
    "overlap": "the classes at %(one)s and %(other)s overlap",
    "no_upper_limit": "the class at %(lower)s has no upper limit, as others have",
    "too_many_classes": "the file is over the limit of %(limit)d classes",
    "too_wide_a_range": (
        "lengths from %(first)s to %(last)s in steps of %(width)s are over the limit of "
        "%(limit)d classes: is one mistyped?"
    ),
    "no_width": "there is only one length class, so its width is unknown",
    "uneven_steps": "the lengths step unevenly (by %(steps)s)",
    "midpoints": "the lengths were taken for midpoints",
    "no_midpoint": "%(length)s is no midpoint of a class %(width)s wide",
    "unequal_midpoints": "midpoints cannot give unequal widths: give lower and upper limits",
    "plus_group_off_limit": "the plus group %(lower)s+ is not on a class limit",
    "empty_classes": "missing classes were taken to be empty: %(classes)s",
    "inclusive_limits": "each class was taken to run up to the next: %(gap)s above its stated end",
    "coarse_fish": (
        "by column %(column)r, some fish were measured coarsely (%(steps)s), which makes false "
        "peaks in classes %(width)s wide"
    ),
    "widths_differ": "the samples have classes %(classes)s wide",
    "classes_differ": "the classes differ by %(column)r (%(classes)s)",
    "width": "%(value)s: %(width)s wide",
    "width_and_origin": "%(value)s: %(width)s wide from %(origin)s",
    "regrouped": "%(cause)s. All were regrouped to %(width)s wide",
    "classes_split": "%(cause)s. Classes %(width)g wide split some, and make false peaks",
    "interleaved": (
        "the classes under each %(column)r are %(width)s wide, but on different limits, so they"
        " were pooled as if %(finest)s wide"
    ),
    # Pulled files
    "held_elsewhere": "%(file)s was left out: %(other)s holds its fish",
    "samples_held_elsewhere": "some samples of %(file)s were left out: %(other)s holds their fish",
    "fish_table": "%(file)s was left out: the samples' own files were read instead",
    "sample_twice": (
        "%(file)s and %(other)s both hold sample %(sample)s, and they differ: pull both into one "
        "folder, so that no fish counts twice"
    ),
    "same_number": (
        "%(file)s and %(other)s differ in date, station or species, so both were counted: if "
        "they are one sample, move the first away"
    ),
    "pool": "%(file)s was left out: it is the pool of samples %(samples)s",
    "strays": "these were left out, as they may hold the pulled fish again: %(files)s",
    "same_fish": ("%(file)s holds the same fish as %(others)s, and must be moved away"),
    "same_fish_pooled": "%(file)s has the same counts as %(others)s, and was pooled all the same",
    "headings_differ": "lengths of different types were pooled (%(types)s)",
    # Roles that were given, and saved readings
    "no_such_column": "no column is named %(name)r: the columns are %(columns)s",
    "no_such_role": "%(role)r is no role of a column: the roles are %(roles)s",
    "holds_fish": (
        "column %(column)s holds the lengths or the counts, and cannot be the %(role)s too"
    ),
    "holds_no_dates": "column %(column)s holds no dates",
    "bad_toml": "this is no saved reading: %(error)s",
    "no_such_setting": "%(name)r is no setting of a saved reading: the settings are %(names)s",
    "bad_setting": "%(name)s cannot be %(value)r",
    # Forms
    "sheet_left_out": "sheet %(sheet)r was left out: %(cause)s",
    "no_parent": (
        "its rows are a form's repeat, and lack their trips' dates and gears, as the form's "
        "main table was not found"
    ),
    "orphans": (
        "%(rows)d row(s), from row %(row)d, belong to no row of %(parent)s, and have no date or "
        "gear from it"
    ),
    # Slips
    "rows_outside": (
        "%(rows)d row(s), from row %(row)d, are unlike the table above them, and were left out: "
        "if they belong, fill in their other cells"
    ),
    "under_class": (
        "the %(fish).10g fish under %(length)s were put in the class %(lower)s-%(upper)s"
    ),
    "outliers": "these lengths lie far from the others, and may be mistyped: %(lengths)s",
    "outliers_dropped": "these lengths lie far from the others, and were left out: %(lengths)s",
    "at_row": "%(length)s (row %(row)d)",
    "at_row_of_file": "%(length)s (row %(row)d of %(file)s)",
    "spellings": "these may be spellings of one species: %(names)s",
    "name_twice": "%(columns)d columns have the name %(name)r, so give a number",
}

"""Refusals of numbers and samples that any method may give."""

SENTENCES = {
    "above_one": "%(name)s %(value)g is above 1",
    "catch_for_each_class": "give one catch for each class",
    "limits_differ": "the class limits do not line up",
    "negative": "%(name)s %(value)g is negative",
    "no_fish": "the sample has no fish",
    "out_of_order": "%(name)s %(value)g after %(last)g is out of order",
    "out_of_range": "%(name)s %(value)g is out of range",
    "overflows": "%(name)s overflows: check the inputs",
    "three_classes": "need at least 3 length classes",
    "unknown_time_unit": "rates are per year or month, not %(per)s",
    "unknown_unit": "the unit is cm or mm, not %(unit)s",
    "unpaired": "give one %(name)s for each %(of)s",
    "zero": "%(name)s %(value)g is not above 0",
    "not_a_number": "not a number",
    "decimals": "3 decimals at most",
    "no_sample": "no sample is open",
    "no_fish_yet": "the sample has no fish yet",
}

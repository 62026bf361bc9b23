"""Warnings and refusals about a line and the range that it is fitted over."""

SENTENCES = {
    "critical_r_points": "points %(points)g is not a whole number from 3 to 10000",
    "few_points": "need at least 3 points, not %(points)d",
    "near_linf_left_out": "classes above 95%% of Linf were left out",
    "range_near_linf": "the range passes 90%% of Linf, where ages are unsure",
    "range_reversed": "the range runs from %(start)g down to %(end)g",
    "same_x": "the points all have the same x",
    "short_limb": "need 3 classes with fish on the falling limb, not %(classes)d",
    "unequal_columns": "give as many of each: %(names)s",
}

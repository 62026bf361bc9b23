"""The cohort table's warnings, refusals and assumptions."""

SENTENCES = {
    "assumed_equal_weights": "equal weights for the F curve",
    "assumed_m_is_k": "M = K",
    "assumed_mean_z_from": "mean Z from %(length)g",
    "assumed_plus_group": "plus group from %(length)g",
    "assumed_terminal_f": "terminal F = %(f).3g, from the catch's falling limb",
    "bad_terminal_e": "terminal F/Z %(e)g is not between 0 and 1",
    "class_above_linf": "class %(lower)g is not below Linf %(linf)g",
    "first_f_or_e": "give either the first F or the first E",
    "first_f_too_high": "first F is too high: no fish left at %(length)g",
    "fish_in_two_classes": "need fish in at least 2 length classes",
    "jones_overflows": "Jones' method overflows at %(lower)g",
    "m_explains_the_fall": (
        "M alone explains the fall in the catch: fishing is light, or M or Linf is wrong"
    ),
    "mostly_plus_group": "most of the catch is in the plus group: is Linf too small?",
    "needs_k": "the cohort table needs K",
    "no_class_from": "no closed class starts at or above %(length)g",
    "no_m": "with M = 0, give the terminal F",
    "over_linf": (
        "%(percent).2g%% of the catch is at or above Linf %(linf)g, and was pooled into the plus "
        "group"
    ),
    "overflows": "class %(lower)g overflows: check Linf, K and M",
    "plus_group_near_linf": (
        "the plus group is near Linf, which can make F far too low: start it lower"
    ),
    "plus_group_too_low": "plus group %(length)g leaves no class under it",
    "pooled_at_linf": "classes reaching Linf %(linf)g were pooled into the plus group, %(lower)g+",
    "two_classes": "need at least 2 length classes",
    "unusual_terminal_e": "terminal F/Z is %(e).3g: is the terminal F in the time unit of K?",
}

"""The warnings, refusals and assumptions of a status."""

SENTENCES = {
    "as_unfished": "the fish are as large as with no fishing: Linf may be too small, or M too high",
    "assumed_error": "%(name)s known to %(percent).0f%%",
    "assumed_l50": "half mature at %(l50).4g, %(share)g Linf",
    "assumed_l95": "95%% mature at %(l95).4g, %(times)g L50",
    "bad_fit": (
        "the model fits badly, with %(percent).0f%% of the fish misplaced: pool a year of one gear"
    ),
    "check_terminal_f": (
        "LBSPR and the cohort table disagree, with Z/K %(ours).1f and %(theirs).1f: check the "
        "terminal F"
    ),
    "f_far_over_m": (
        "F is %(times).0f times M: Linf may be too large, or the gear may miss large fish"
    ),
    "few_classes": "the fish fill only %(classes)d classes: use narrower ones",
    "l50_out_of_range": "maturity L50 %(l50)g must be from 15 to 100%% of Linf %(linf)g",
    "l95_under_l50": "maturity L95 %(l95)g is not above L50 %(l50)g",
    "maturity_assumed": (
        "maturity is assumed, at %(share)g Linf, which widens the interval: give your own"
    ),
    "not_whole_fish": "the counts are not whole fish: give the number measured",
    "over_linf": (
        "%(percent).2g%% of the catch is over %(times)g Linf: check those lengths, and Linf"
    ),
    "ragged": "too few fish: counts this ragged are worth about %(fish).0f; sample more hauls",
    "table_disagrees": (
        "LBSPR and the cohort table disagree, with Z/K %(ours).1f and %(theirs).1f: check Linf, "
        "and that one gear took the fish"
    ),
    "three_classes": "need fish in at least 3 length classes",
}

"""The warnings, refusals and assumptions of a status."""

SENTENCES = {
    "as_unfished": "the fish are as large as with no fishing: Linf may be too small, or M too high",
    "assumed_l50": "half mature at %(l50).4g, %(share)g Linf",
    "assumed_l95": "95%% mature at %(l95).4g, %(times)g L50",
    "bad_fit": (
        "the model fits badly, with %(percent).0f%% of the fish misplaced: are gears, sexes or "
        "species mixed?"
    ),
    "bad_selection": "the selection curve's lengths must rise, and suit an Linf of %(linf)g",
    "bad_shares": "give a share above 0 for each gear, and no others: %(gears)s",
    "curve_is_of": "the given selection curve is that of %(gear)s",
    "error_borrowed": "%(name)s known to %(percent).0f%%, as it is borrowed",
    "error_by_rule": "%(name)s known to %(percent).0f%%, as it comes from a rule of thumb",
    "error_measured": "%(name)s known to %(percent).0f%%, as it was measured on this stock",
    "error_unsaid": "%(name)s known to %(percent).0f%%, as its source is not said",
    "f_far_over_m": (
        "F is %(times).0f times M: Linf may be too large, or the gear may miss large fish"
    ),
    "few_classes": "the fish fill only %(classes)d classes: use narrower ones",
    "gear_unsaid": "the gear may be a gill net, as its kind is not said",
    "gears_differ": (
        "the gears catch different sizes (%(gears)s): give each one's share of the landings"
    ),
    "l50_out_of_range": "maturity L50 %(l50)g must be from 15 to 100%% of Linf %(linf)g",
    "l95_under_l50": "maturity L95 %(l95)g is not above L50 %(l50)g",
    "late_selection": (
        "the gear seems to take only fish near Linf %(linf)g, half of them at %(sl50).3g: check "
        "Linf, and that no small fish were left out"
    ),
    "not_whole_fish": "the counts are not whole fish: give the number measured",
    "other_linf": (
        "the fish fit an Linf of %(fitted).3g, not %(linf)g: check it, and the type of length"
    ),
    "over_linf": (
        "%(percent).2g%% of the catch is over %(times)g Linf: check those lengths, and Linf"
    ),
    "target_under_limit": "the target %(target)g is under the limit %(limit)g",
    "three_classes": "need fish in at least 3 length classes",
    "unknown_kind": "%(kind)r is no kind of gear",
    "unknown_source": "the source of %(name)s is %(source)r: give measured or borrowed",
    "error_sample": "%(name)s known to %(percent).0f%%, as it is from this sample",
}

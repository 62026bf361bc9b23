"""Where a stock's values came from, and why some are lacking."""

SENTENCES = {
    "needs": "it needs %(names)s",
    "needs_because": "it needs %(names)s, as %(why)s",
    "from_list": "%(names)s from %(file)s",
    "dates_weighted": "each date weighted by the abundance of its fitted cohorts",
    "dates_not_weighted": (
        "the table pools the dates of a short-lived stock as they are, so F is too low: leave out"
        " the terminal or first F, and they are weighted"
    ),
    "in_cm": "lengths in cm",
    "per_year": "K per year",
    "in_file": "%(file)s: %(cause)s",
    "one_linf": "one Linf is used for every species: give each its own",
    "several_species": "values by species serve one species at a time",
    "species_unsaid": "the file does not say which species of %(file)s it holds",
    "by_sex_only": "%(file)s has %(species)s for each sex only",
    "not_listed": "%(file)s has no row for %(species)s",
    "left_open": "%(file)s leaves that open for %(species)s",
    "no_growth": "growth cannot be estimated: %(cause)s",
    "fitted_linf": "Linf %(linf)g, estimated from %(dates)d dated samples",
    "fitted_k": "K %(k)g a %(per)s, estimated from %(dates)d dated samples",
    "fitted_growth": "Linf %(linf)g and K %(k)g a %(per)s, estimated from %(dates)d dated samples",
    "under_smallest": "the sample says nothing of fish under %(length)g: catching them is left out",
    "no_curve": "%(cause)s",
    "needs_linf": (
        "it needs Linf. The ways to it, the best first, are a length at maturity measured here, "
        "samples through a year, the species' name, and a typed Linf or largest fish ever known "
        "there"
    ),
    "needs_linf_because": (
        "it needs Linf, as %(why)s. The ways to it, the best first, are a length at maturity "
        "measured here, samples through a year, the species' name, and a typed Linf or largest "
        "fish ever known there"
    ),
    "converted": (
        "the lengths of %(file)s, converted from %(listed)s to %(measured)s by FishBase's ratio "
        "of %(ratio).3g"
    ),
    "length_type_unsaid": "the fish were measured as %(type)s, as the borrowed Linf was",
    "length_types": (
        "the fish were measured as %(measured)s, but %(file)s is for %(listed)s: convert its "
        "lengths, as no ratio between the two is known"
    ),
    "two_causes": "%(first)s; and %(second)s",
}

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
    "several_species": "%(file)s serves one species at a time",
    "species_unsaid": "the file does not say which species of %(file)s it holds",
    "by_sex_only": "%(file)s has %(species)s for each sex only",
    "not_listed": "%(file)s has no row for %(species)s",
    "left_open": "%(file)s leaves that open for %(species)s",
    "length_types": (
        "the fish were measured as %(measured)s, but %(file)s is for %(listed)s: convert its "
        "lengths"
    ),
    "no_growth": "growth cannot be estimated: %(cause)s",
    "fitted_linf": "Linf %(linf)g, estimated from %(dates)d dated samples",
    "fitted_k": "K %(k)g a %(per)s, estimated from %(dates)d dated samples",
    "fitted_growth": "Linf %(linf)g and K %(k)g a %(per)s, estimated from %(dates)d dated samples",
    "under_smallest": "the sample says nothing of fish under %(length)g: catching them is left out",
    "no_curve": "%(cause)s",
}

"""Warnings and refusals about growth from dated samples."""

SENTENCES = {
    "too_little_of_linf": "the samples say too little of Linf, as few fish grow old",
    "several_species": "the samples hold several species",
    "undated": "the sample has no date: the anchor is counted from the day it was taken",
    "fish_guessed": (
        "the counts are raised, or shares: a guess is that %(fish).0f fish were measured"
    ),
    "k_too_wide": "too little progression of modes to tell K within a factor of 3",
    "unexplained": "no progression of modes: growth does not explain the samples",
    "few_dates": (
        "too few dates to follow the modes: the samples are from %(months)d of the year's months,"
        " and 3 or more are needed"
    ),
    "linf_unsuited": "Linf %(given).3g does not suit the samples, which give %(own).3g",
    "k_unsuited": "K %(given).3g does not suit the samples, which give %(own).3g a year",
    "bad_fit": (
        "the cohorts fit badly, misplacing %(percent).0f%% of the fish: look at the picture, and "
        "keep to one gear, ground and sex"
    ),
    "no_scipy": "the fit to dated samples cannot run in a browser",
    "not_weighted": (
        "the sizes swing with the season, as a short-lived stock's do. Weighting each date by its "
        "abundance cannot run in a browser, and without it the stock may look healthier than it is"
    ),
    "little_of_linf": "these fish say little of Linf, as few grow old: give a published one",
}

"""The warnings, refusals and assumptions of the methods for growth."""

SENTENCES = {
    "age_before_t0": "age %(age)g is before t0 %(t0)g",
    "assumed_linf": "Linf = %(linf).3g, from the largest fish, which hides overfishing",
    "assumed_window": "a window of %(classes)d classes",
    "bad_anchor": "anchor %(anchor)g is not a fraction of the year, from 0 to 1",
    "bad_window": "window %(window)g is not an odd number from 3 up",
    "close_rival": "K = %(k).2g scores nearly as well: check against a published K",
    "date_for_each_sample": "give one date for each sample",
    "empty_samples": "%(samples)d empty sample(s) left out",
    "few_fish": "%(fish).0f fish are few for growth: measure 1000 or more",
    "few_lengths": "need at least 4 lengths, not %(lengths)d",
    "few_seasons": "%(seasons)d times of year are too few to be sure that modes move. Sample more",
    "fish_over_linf": "the fish reach %(largest).3g, far over Linf %(linf)g",
    "higher_rival": (
        "K = %(k).2g scores higher, but does not keep time with the modes: check against a "
        "published K"
    ),
    "k_at_end_of_scan": "the best K is at the end of the scan, %(k).2g: check Linf",
    "k_out_of_range": "K %(k)g is not from 0.01 to 50 a year",
    "length_above_linf": "length %(length)g is not below Linf %(linf)g",
    "lengths_not_rising": "the lengths do not rise with age",
    "linf_far_from_largest": "Linf %(linf)g is far from the largest fish, %(largest).3g: cm or mm?",
    "long_extrapolation": "Linf is over twice the largest length: a long extrapolation",
    "mean_above_linf": "mean length %(mean)g is not below Linf %(linf)g",
    "modes_not_rising": (
        "no progression of modes: the samples differ, but their modes do not move up"
    ),
    "no_fish": "the samples have no fish",
    "no_growth": "the fish did not grow",
    "no_linf": "growth does not slow with length, so there is no Linf",
    "no_peaks": "the samples have no peaks",
    "not_a_date": "%(year)d-%(month)02d-%(day)02d is not a date",
    "not_slowing": "growth does not slow with length: set Linf to force the plot",
    "one_mode": "one mode at one time of year shows no growth: sample more dates",
    "one_season": "one time of year only: K is rough, with the peaks taken as a year apart",
    "plus_group_hides_linf": "the plus group hides the largest fish: give Linf",
    "regrouped": "regrouped as %(samples)d samples, in classes of %(width)g up to %(top)g",
    "samples_alike": "no progression of modes: the samples are alike",
    "too_few_fish": "too few fish for growth: %(fish).0f, and %(needed)d are needed",
    "try_set_linf": "Linf is over twice the largest length: try a set Linf",
    "unusual_b": "b is outside the usual 2.5 to 3.5",
    "weight_not_a_power": "weight does not rise as a power of length",
}

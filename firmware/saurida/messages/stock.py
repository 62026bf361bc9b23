"""Warnings, refusals and assumptions about a stock's values."""

SENTENCES = {
    "assumed_m": "M = %(ratio)g K, a guess",
    "bad_error": "the error of %(name)s is %(error)g: give 0 to %(most)g, where 0.1 is 10%%",
    "few_fish": "too few fish, as %(measured).0f were measured: measure %(enough)d or more",
    "fish_far_under_linf": "the largest fish are under 30%% of Linf: is one in cm and one in mm?",
    "linf_too_large": "Linf %(linf)g is too large for these fish: cm or mm?",
    "linf_too_small": "Linf %(linf)g is too small for these fish: cm or mm?",
    "m_is_a_guess": "M is only a guess, %(ratio)g K: give your own",
    "m_needs_k": "M is of no use without K: give K",
    "no_such_preset": "presets are numbered 1 to %(count)d",
    "out_of_bounds": "%(name)s is %(value)g, not between %(low)g and %(high)g",
    "pauly_m": "M = %(m).3g, by Pauly's equation at %(temperature)g C",
    "temperature_needs_k": "the temperature is of no use without K: give K",
    "unusual_m": (
        "M/K is %(ratio).3g, not the usual %(low)g to %(high)g: one per month, one per year?"
    ),
    "damaged": "one of the stock's values was damaged",
    "needs_linf": "it needs this species' Linf",
    "needs_growth": "F needs Linf and K",
    "m_from_age": "M from a greatest age of %(age)g years, by Hamel and Cope's rule",
    "linf_from_l50": "Linf %(linf).3g, from the length at maturity of %(l50).3g",
    "linf_blended": (
        "Linf %(linf).3g, blended from %(borrowed).3g and the local length at maturity of %(l50).3g"
    ),
    "linf_from_largest": (
        "Linf %(linf).3g, from the largest fish ever known there, of %(largest).3g"
    ),
    "linf_from_sample": (
        "an Linf from the sample's own largest fish hides overfishing, as fishing takes those first"
    ),
}

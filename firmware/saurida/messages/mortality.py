"""The warnings and refusals of the methods for Z, M and selection."""

SENTENCES = {
    "e_above_half": "E is above 0.5: may be overfished. A rough sign only, as M is uncertain.",
    "e_below_half": "E is below 0.5: may be lightly fished. A rough sign only, as M is uncertain.",
    "e_near_half": "E is near 0.5: perhaps fully fished. A rough sign only, as M is uncertain.",
    "left_out_at_linf": (
        "%(fish).7g fish at or above Linf %(linf)g were left out: is Linf too small?"
    ),
    "linf_far_from_largest": "Linf is far from the largest fish, %(largest)g",
    "linf_over_4_m": "Linf is over 4 m: is it in mm?",
    "m_above_mean_z": "M %(m)g is above Z %(z)g",
    "m_above_z": "M %(m)g is above Z %(z)g: one of them is wrong",
    "mean_length_outside": (
        "mean length %(mean)g is not between L' %(smallest)g and Linf %(largest)g"
    ),
    "mean_not_closing": "the mean length does not close in on a Linf in this range",
    "mean_weight_outside": (
        "mean weight %(mean)g is not between W' %(smallest)g and Winf %(largest)g"
    ),
    "no_falling_limb": "the catch curve rises: it has no falling limb",
    "no_full_class": "no class with fish under Linf has its midpoint at %(midpoint)g",
    "no_positive_m": "the line gives no positive M: estimate M another way",
    "no_rising_limb": "there is no rising limb: no fish are under %(length)g",
    "not_celsius": "temperature %(temperature)g is too high: give it in Celsius",
    "plus_group_as_class": "the plus group was taken as one more class: Linf may be low",
    "probability_cut": "a probability over 1 was cut to 1: full capture may start earlier",
    "range_rises": "the catch curve rises in this range: move it to the falling limb",
    "rise_not_significant": "the rise of Z with effort is not significant",
    "rising_limb": "the range starts on the rising limb: Z is too low",
    "temperature_outside": "temperature %(temperature)g is outside the equation's 5 to 30 C",
    "unusual_k": "K is %(k).3g a year: is it really per %(per)s?",
    "z_flat_with_effort": "Z does not rise with effort",
    "z_not_significant": "Z is not significantly above 0",
    "z_too_large": "Z is too large for this K: are they in one time unit?",
}

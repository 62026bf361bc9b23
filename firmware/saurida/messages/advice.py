"""The recommendation, its cost, and the names of the options."""

SENTENCES = {
    "none_needed": (
        "No minimum size is needed: as it is fished now, the stock has a chance of %(before).0f%% "
        "of keeping enough spawning. Do not let effort grow without new samples."
    ),
    "size": (
        "Land no fish under %(size)s. That raises the chance that the stock keeps enough spawning "
        "from %(before).0f%% to %(after).0f%%."
    ),
    "effort": (
        "Cut effort by %(cut).0f%%, and look again with new samples. That raises the chance that "
        "the stock keeps enough spawning from %(before).0f%% to %(after).0f%%."
    ),
    "cost": (
        "At first it costs %(loss).0f%% of the catch by weight. In the long run the catch is "
        "about %(later).0f%% of today's."
    ),
    "catch_back": "The catch is back to today's in about %(years)d years.",
    "catch_soon": "The catch is back to today's within a year.",
    "recovers": "Spawning recovers in about %(years)d years.",
    "recovers_soon": "Spawning recovers within a year.",
    "no_size_enough": "No minimum size alone would give a chance of %(wanted).0f%%.",
    "size_too_costly": (
        "A chance of %(wanted).0f%% would need a minimum size of %(size)s, but this gear would "
        "then catch only %(later).0f%% of today's weight. Consider one that takes larger fish."
    ),
    "discards": (
        "This needs the small fish to be left in the sea or to survive release: if half of them "
        "die, the chance is %(chance).0f%%."
    ),
    "option_no_change": "No change",
    "option_size": "Minimum size %(size)s",
    "option_if_discards_die": "%(size)s, if half of the smaller fish die",
    "option_maturity": "Minimum size at maturity, %(size)s",
    "option_effort": "Effort %(change)+.0f%%",
    "option_both": "Minimum size %(size)s and effort %(change)+.0f%%",
    "few_fish": "%(fish).0f fish are too few to advise on: measure more, from more trips",
    "bad_confidence": "the confidence is %(given)g: give 0.5 to 0.99, where 0.8 is 80%%",
    "bad_deaths": "the share of discards that die is %(given)g: give 0 to 1",
    "bad_size": "a minimum size of %(size)g is not between 0 and Linf %(linf)g",
    "bad_effort": "an effort of %(effort)g times today's is not between 0 and %(most)g",
}

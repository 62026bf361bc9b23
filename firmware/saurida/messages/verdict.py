"""The verdict, what it rests on, what would narrow it, and its advice."""

SENTENCES = {
    "too_hard": "Probably fished too hard",
    "seems_too_hard": "Seems fished too hard",
    "cannot_tell": "Cannot tell",
    "seems_not_too_hard": "Seems not fished too hard",
    "not_too_hard": "Probably not fished too hard",
    "chance_too_hard": "%(percent).0f%% chance that the stock is fished too hard: very likely.",
    "chance_seems_too_hard": (
        "%(percent).0f%% chance that the stock is fished too hard: likely, but not sure."
    ),
    "chance_cannot_tell": "%(percent).0f%% chance that the stock is fished too hard: cannot tell.",
    "chance_seems_not_too_hard": (
        "%(percent).0f%% chance that the stock is fished too hard: unlikely, but not ruled out."
    ),
    "chance_not_too_hard": (
        "%(percent).0f%% chance that the stock is fished too hard: very unlikely."
    ),
    "chance_few_fish": "Cannot tell from only %(fish).0f fish if the stock is fished too hard.",
    "keeps": (
        "It keeps about %(spr).0f%% of its spawning (%(low).0f-%(high).0f%%); "
        "%(limit).0f%% is the limit."
    ),
    "keeps_almost_none": (
        "It keeps under 1%% of its spawning (%(low).0f-%(high).0f%%); %(limit).0f%% is the limit."
    ),
    "from_trips": "%(fish).0f fish from %(trips)d trips, worth about %(worth).0f picked at random.",
    "from_one_trip": "%(fish).0f fish from one trip, worth about %(worth).0f picked at random.",
    "from_no_trips": (
        "%(fish).0f fish from unknown trips, taken as worth about %(worth).0f picked at random."
    ),
    "from_uncounted": (
        "An unknown number of fish, taken as worth about %(worth).0f picked at random."
    ),
    "from_plain": (
        "Plain LBSPR: %(fish).0f fish taken as picked at random, exact inputs and one logistic "
        "gear. Real errors are far larger than this interval."
    ),
    "of_year": "The fish are of %(last)d.",
    "of_years": "The fish of %(first)d to %(last)d are used together.",
    "earlier_left_out": "Those of %(last)d and before are left out: the last three years count.",
    "gears_given": (
        "The gears fish one stock, so they get one verdict, each with its own selection and its "
        "share of the landings: %(shares)s."
    ),
    "gears_sampled": (
        "The gears fish one stock, so they get one verdict, each with its own selection and "
        "roughly its share of the sample's weight: %(shares)s."
    ),
    "gears_joined": "Too small to fit apart, and so counted with %(gear)s: %(others)s.",
    "lifetime": "Lengths show the fishing over a fish's lifetime, not this year's alone.",
    "measure_trips": (
        "Lengths from %(trips)d more trips would narrow it to about %(low).0f-%(high).0f%%."
    ),
    "measure_maturity": (
        "A local length at maturity, from %(fish)d opened fish, would narrow it to about "
        "%(low).0f-%(high).0f%%."
    ),
    "measure_linf": (
        "Growth (Linf) measured on this stock would narrow it to about %(low).0f-%(high).0f%%."
    ),
    "measure_m": (
        "Natural deaths (M) measured on this stock would narrow it to about %(low).0f-%(high).0f%%."
    ),
    "measure_gear_kind": (
        "Knowing which gear caught the fish would narrow it to about %(low).0f-%(high).0f%%."
    ),
    "measure_net": (
        "The net's selection curve, or lengths from a gear that holds large fish, would narrow it "
        "to about %(low).0f-%(high).0f%%."
    ),
    "measure_gear": (
        "Knowing how well the gear holds large fish would narrow it to about "
        "%(low).0f-%(high).0f%%."
    ),
    "measure_more": "Measure more fish, from more trips.",
    "check_first": "The fit makes little sense, so it is not trusted: see the warning first.",
    "nothing_narrows": "No one measurement would narrow it much.",
    "no_advice": "So few fish are no ground for any change in the fishing.",
    "hold_effort": "Do not let effort grow while this is in doubt.",
    "cut": "Cut effort by %(cut).0f%% to bring spawning to %(target).0f%%, then sample again.",
    "cut_a_step": (
        "Cut effort by %(cut).0f%% as a first step towards %(target).0f%% spawning, then sample "
        "again."
    ),
    "no_cut": "No cut in effort is needed.",
    "no_growth": "No cut seems to be needed, but do not let effort grow.",
}

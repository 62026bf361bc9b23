"""The verdict and its advice."""

SENTENCES = {
    "cannot_tell": "Cannot tell",
    "cut": "To bring spawning to %(target).0f%%, cut effort by %(cut).0f%%.",
    "cut_or_size": (
        "To bring spawning to %(target).0f%%, cut effort by %(cut).0f%%, or raise the length at "
        "first capture from %(today)s to %(capture)s."
    ),
    "cut_or_size_unsure": (
        "On the best estimate, to bring spawning to %(target).0f%%, cut effort by %(cut).0f%%, or"
        " raise the length at first capture from %(today)s to %(capture)s."
    ),
    "cut_unsure": (
        "On the best estimate, to bring spawning to %(target).0f%%, cut effort by %(cut).0f%%."
    ),
    "even_chance": "Cannot tell if it is fished too hard (%(percent).0f%% chance)",
    "from_few_fish": "Cannot tell from only %(fish).0f fish",
    "keeps": (
        "the stock keeps about %(spr).0f%% of its spawning (%(low).0f-%(high).0f%%); "
        "%(limit).0f%% is the limit."
    ),
    "keeps_almost_none": (
        "the stock keeps under 1%% of its spawning (%(low).0f-%(high).0f%%); %(limit).0f%% is the"
        " limit."
    ),
    "leans_not_too_hard": (
        "Seems not fished too hard (%(percent).0f%% chance), but cannot tell for sure"
    ),
    "leans_too_hard": "Seems fished too hard (%(percent).0f%% chance), but cannot tell for sure",
    "near_the_limit": "The stock is too near the limit for any one sample to settle it.",
    "need_fish": "more fish, from more hauls",
    "need_linf": "a surer Linf",
    "need_m": "a value of M",
    "need_maturity": "the length at maturity",
    "need_surer_m": "a surer M",
    "no_advice": "So few fish are no ground for any change in the fishing.",
    "no_cut": "No cut is needed: spawning is at or above the target of %(target).0f%%.",
    "no_cut_unsure": (
        "On the best estimate, no cut is needed: spawning is at or above the target of "
        "%(target).0f%%."
    ),
    "not_too_hard": "Probably not fished too hard",
    "room": (
        "No cut is needed: spawning would fall to the target of %(target).0f%% at %(effort).1f "
        "times today's effort."
    ),
    "room_unsure": (
        "On the best estimate, no cut is needed: spawning would fall to the target of "
        "%(target).0f%% at %(effort).1f times today's effort."
    ),
    "seems_not_too_hard": "Seems not fished too hard",
    "seems_too_hard": "Seems fished too hard",
    "settle_with_one": "To settle it, get %(last)s.",
    "settle_with_several": "To settle it, get %(first)s and %(last)s.",
    "too_hard": "Probably fished too hard",
}

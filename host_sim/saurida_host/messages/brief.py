"""The report's first page."""

SENTENCES = {
    "made_by": "A stock assessment from the lengths of the catch, by Saurida %(version)s.",
    "no_verdict": "No verdict: %(cause)s",
    "gauge": (
        "The dot is the best estimate, and the bar the likely range. Under the limit, a stock "
        "risks too few young."
    ),
    "limit": "limit",
    "what_to_do": "What to do",
    "spawning_axis": "Spawning that is kept",
    "catch_axis": "Catch in the long run, against today's",
    "options_picture": "Each option's spawning against its catch in the long run",
    "take_care": "Take care",
    "rests_on": "What it rests on",
    "grows_to": "Old fish reach about %(length)s.",
    "matures_at": "Half of the fish are mature at %(length)s.",
    "natural_deaths": "Some fish die naturally, at a rate that lengths cannot show.",
    "measured": "That was measured on this stock, to within about %(percent).0f%%.",
    "borrowed": "That is borrowed from other stocks, and may be off by about %(percent).0f%%.",
    "from_sample": (
        "That is from this sample's largest fish, and may be off by about %(percent).0f%%."
    ),
    "guessed": "That is a rule of thumb, and may be off by about %(percent).0f%%.",
    "unsaid": "That was given, and may be off by about %(percent).0f%%.",
    "chance_too_hard": "chance that it is fished too hard",
    "earlier": "Earlier years",
    "translated": "This is a model's translation, which no native speaker has read.",
    "evidence_in_english": "The evidence that follows is in English.",
    "species": "species",
    "year": "year",
}

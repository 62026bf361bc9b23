"""Whether a stock is getting better or worse."""

SENTENCES = {
    "gaining": (
        "Large fish are gaining: from %(first)d to %(last)d, those of mature size grew "
        "%(percent).0f%% longer on average, which is more than chance gives."
    ),
    "losing": (
        "Large fish are being lost: from %(first)d to %(last)d, those of mature size became "
        "%(percent).0f%% shorter on average, which is more than chance gives."
    ),
    "no_change": (
        "From %(first)d to %(last)d, large fish changed no more than trips and year classes give "
        "by chance."
    ),
    "few_years": "It takes %(years)d years with mature fish to tell better from worse.",
}

"""Looking a species up by its name."""

SENTENCES = {
    "damaged": "%(file)s is damaged or cut short: get it again",
    "no_column": "%(file)s is not one of FishBase's tables: it has no column %(column)s",
    "no_tables": (
        "%(folder)s does not hold FishBase's tables, such as species_fishbase.tsv.gz and "
        "popgrowth_fishbase.tsv.gz"
    ),
    "not_an_address": "%(address)s is not a web address",
    "download_failed": "%(address)s could not be downloaded (%(why)s), and nothing was changed",
    "ambiguous": "%(name)s can mean several species (%(species)s): give the scientific name",
    "near_names": "FishBase has no %(name)s: is it %(species)s?",
    "unknown_name": "FishBase has no species named %(name)s",
    "no_studies": "FishBase has no study of %(name)s or of its family",
    "not_installed": "nothing is built in for %(name)s, and FishBase's tables are not installed",
    "from_the_species": (
        "%(name)s borrowed from other stocks of %(species)s (one study)",
        "%(name)s borrowed from other stocks of %(species)s (%(count)d studies)",
    ),
    "from_the_genus": (
        "%(name)s borrowed from the genus of %(species)s (one study)",
        "%(name)s borrowed from the genus of %(species)s (%(count)d studies)",
    ),
    "from_the_family": (
        "%(name)s borrowed from the family of %(species)s (one study)",
        "%(name)s borrowed from the family of %(species)s (%(count)d studies)",
    ),
    "from_built_in": "%(name)s borrowed from the family of %(species)s",
    "terms_declined": "nothing was downloaded, as the terms were not accepted",
    "no_ratio": (
        "no ratio of %(wanted)s to %(length_type)s is known for %(species)s, so its lengths are "
        "%(length_type)s"
    ),
    "not_a_csv": "%(file)s is not a species list that can be added to: name a new .csv file",
}

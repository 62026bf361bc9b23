"""What is said of a file's staged fish."""

SENTENCES = {
    "no_stages": "no fish has a maturity stage",
    "which_stages": "it is not known which of the stages %(stages)s count as mature",
    "not_used": "the staged fish were not used: %(cause)s",
}

"""What is said of a file's staged fish."""

SENTENCES = {
    "no_stages": "no fish has a maturity stage",
    "which_stages": "it is not known which of the stages %(stages)s count as mature",
    "too_unsure": "they put L50 anywhere from %(low).3g to %(high).3g: stage more fish",
    "not_used": "the staged fish gave no length at maturity: %(cause)s",
    "of_females": "maturity at %(l50).3g, measured on %(fish).0f staged females",
    "of_all": "maturity at %(l50).3g, measured on %(fish).0f staged fish",
}

"""What is said of a length at maturity from staged fish."""

SENTENCES = {
    "few_immature": (
        "only %(immature).0f of %(fish).0f staged fish are immature: stage smaller fish"
    ),
    "few_mature": "only %(mature).0f of %(fish).0f staged fish are mature: stage larger fish",
    "l95_beyond": "L95, %(l95).3g, is above the largest staged fish: stage larger fish",
    "needs_larger": "even the largest staged fish are mostly immature: stage larger fish",
    "needs_smaller": "even the smallest staged fish are mostly mature: stage smaller fish",
    "no_fit": "no curve fits the staged fish: is a length mistyped?",
    "no_overlap": (
        "no fish under %(high)g is mature, and none over %(low)g is immature: stage more fish "
        "of about those lengths"
    ),
    "no_rise": (
        "larger fish are not clearly more often mature: check the stages, or stage more fish"
    ),
    "too_unsure": "they put L50 anywhere from %(low).3g to %(high).3g: stage more fish",
    "not_used": "the staged fish gave no length at maturity: %(cause)s",
    "of_females": "maturity at %(l50).3g, measured on %(fish).0f staged females",
    "of_all": "maturity at %(l50).3g, measured on %(fish).0f staged fish",
    "none_staged": "no fish was staged as mature or immature",
}

"""Why staged fish give no length at maturity."""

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
    "none_staged": "no fish was staged as mature or immature",
}

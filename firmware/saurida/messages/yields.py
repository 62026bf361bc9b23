"""The warnings and refusals of the methods for biomass and yield."""

SENTENCES = {
    "capture_in_plus_group": "first capture %(length)g is not under the plus group",
    "cpue_not_falling": "catch per effort does not fall with effort",
    "effort_extrapolated": "the best effort is beyond any observed: an extrapolation",
    "nothing_caught": "no fish would be caught",
    "too_many_sorted": "%(sorted)g boxes sorted is more than all %(boxes)g",
    "weight_out_of_range": "weight b %(b)g or Linf is out of range",
}

"""The F curve's warnings and refusals."""

SENTENCES = {
    "f_linf_too_high": (
        "F(Linf) is far above every F in the table, which has not levelled off: use mean F"
    ),
    "few_points": "the curve needs 4 points with F above 0",
    "flat": "no finite fit: F is flat or dome-shaped",
    "no_curve": "no F curve: %(cause)s",
    "no_such_point": "no point at length %(length)g to leave out",
    "not_levelling": "no finite fit: F does not level off",
    "not_rising": "no finite fit: F does not rise with length",
    "poor_fit": "the curve fits poorly: R2 is %(r2).2f",
    "poorly_determined": "the curve is poorly determined: b is under its standard error",
    "skips_zeros": "the curve skips %(points)d point(s) where F is 0",
    "unknown_weights": "weights are relative or equal, not %(weights)s",
}

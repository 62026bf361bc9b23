"""The worked examples of Pauly 1980 and 1984.

Each is a function, its arguments, and the figures expected as text: a result must round to them.
Where docs/methods/papers.md lists a misprint, the figure is the one recomputed with SciPy.
"""

from math import exp, log, log10

SLIPMOUTH = (
    [9.0, 9.4, 7.4, 9.7, 10.4, 5.0, 6.7, 8.4, 8.0, 10.0, 9.2, 6.2, 7.7],
    [0.5, 0.5, 1.23, 1.0, 0.3, 1.5, 1.0, 0.5, 0.5, 0.5, 0.5, 1.0, 0.5],
)
THREADFIN = (
    [8.1, 9.1, 10.2, 11.9, 12.2, 13.8, 14.8, 15.7, 16.6, 17.7, 18.7, 19.0, 20.6, 21.9, 22.9, 23.5],
    [6.3, 9.6, 11.6, 18.5, 26.2, 36.1, 40.1, 47.3, 65.6, 69.4, 76.4, 82.5, 106.6, 119.8, 169.2,
     173.3],
)  # fmt: skip
SURGEONFISH = (
    [9.7, 10.5, 10.9, 11.1, 12.4, 12.8, 14.0, 16.1, 16.3, 17.0, 17.7],
    [10.2, 10.9, 11.8, 12.0, 15.5, 13.6, 14.3, 16.4, 16.5, 17.2, 18.0],
    [53, 33, 108, 102, 272, 48, 53, 73, 63, 106, 111],
)
PARROTFISH = [14.0, 20.8, 24.8], [16.9, 27.6, 26.5], [48, 189, 48]
# Table 7: effort, n, mean length, Z1, Z2. The effort of 1967 is printed 2.08, and Z2 of 1973 5.14.
SCAD = [
    (2.08, 4733, 13.25, "2.41", "2.95"),
    (2.80, 11902, 13.01, "2.69", "3.24"),
    (3.50, 12503, 12.99, "2.72", "3.27"),
    (3.60, 9060, 13.07, "2.62", "3.16"),
    (3.80, 8132, 12.37, "3.73", "4.29"),
    (7.19, 3635, 12.30, "3.88", "4.44"),
    (9.94, 10510, 12.01, "4.61", "5.17"),
    (6.06, 7960, 12.60, "3.30", "3.85"),
]
GOATFISH = (
    list(range(6, 25)),
    [3, 143, 271, 318, 416, 488, 614, 613, 493, 278, 93, 73, 7, 2, 2, 0, 1, 1],
)
JAVA = [623, 628, 520, 513, 661, 919, 1158, 1970, 1317], [50, 49, 47.5, 45, 51, 56, 66, 58, 52]
RISING_LIMB = [4, 6, 8, 10, 12, 14], [5, 29, 114, 161, 143], 31.0, 0.507, 1.14, 1.84, 13
# Appendix 1: degrees of freedom, and r at P = 0.05 and 0.01.
CRITICAL_R = """
1 0.997 1.000, 2 0.950 0.990, 3 0.878 0.959, 4 0.811 0.917, 5 0.754 0.875, 6 0.707 0.834,
7 0.666 0.798, 8 0.632 0.765, 9 0.602 0.735, 10 0.576 0.708, 11 0.553 0.684, 12 0.532 0.661,
13 0.514 0.641, 14 0.497 0.623, 15 0.482 0.606, 16 0.468 0.590, 17 0.456 0.575, 18 0.444 0.561,
19 0.433 0.549, 20 0.423 0.537, 25 0.381 0.487, 30 0.349 0.449, 40 0.304 0.393, 50 0.273 0.354,
60 0.250 0.325, 70 0.232 0.302, 80 0.217 0.283, 90 0.205 0.267, 100 0.195 0.254, 125 0.174 0.228,
150 0.159 0.208, 200 0.138 0.181, 300 0.113 0.148, 400 0.098 0.128, 500 0.088 0.115,
1000 0.062 0.081"""

WORKED = [
    ("regression.line", SLIPMOUTH, dict(a="2.1592", b="-0.17311", r="-0.7562")),
    ("length_weight.length_weight", THREADFIN, dict(a="0.010696", b="3.0573")),
    ("ford_walford.ford_walford", [[35, 55, 75, 90, 105, 115]], dict(linf="185.29", k="0.15226")),
    ("gulland_holt.from_tags", SURGEONFISH, dict(linf="20.336", k="0.43195")),
    ("effort.z_on_effort", ([row[0] for row in SCAD], [float(row[3]) for row in SCAD]),
     dict(m="1.965", q="0.2628")),
    ("catch_curve.by_length", (*GOATFISH, 23.1, 0.59),
     dict(z="4.195", intercept="14.81", r="-0.987", start="13.5", end="19.5")),
    ("catch_curve.by_length", (*GOATFISH, 23.1, 0.59, 13.5, 19.5, True), dict(z="3.602")),
    ("natural_mortality.by_length", (23.1, 0.59, 28), dict(m="1.3603")),
    ("schaefer.schaefer", JAVA, dict(msy="66.02", best_effort="1241.2")),
    ("selection.from_catch_curve", RISING_LIMB, dict(lc="10.6", l50="9.5")),
]  # fmt: skip
WORKED += [
    ("mean_size.z_from_mean_length", (20, 1.16, 10, mean, n), dict(z=z1, z_ssentengo=z2))
    for _, n, mean, z1, z2 in SCAD
]
WORKED += [
    ("growth.age_at_length", (23.1, 0.59, length), dict(age=age))
    for length, age in [(6.5, "0.56"), (13.5, "1.49"), (19.5, "3.15"), (22.5, "6.19")]
]
WORKED += [
    ("critical_r.critical_r", [int(df) + 2], dict(r_05=r_05, r_01=r_01))
    for df, r_05, r_01 in map(str.split, CRITICAL_R.split(","))
]


def _as_printed(function, arguments, **figures):
    return function, arguments, {name: f"{value:.4e}" for name, value in figures.items()}


# Equations that the papers state without working them through, typed here as they are printed.
FORMULAE = [
    _as_printed("growth.length_at_age", (23.1, 0.59, 2, -0.3), length=23.1 * (1 - exp(-1.357))),
    _as_printed("growth.linf_from_largest", [22], linf=22 / 0.95),
    _as_printed("growth.t_zero", (23.1, 0.59),
                t0=-(10 ** (-0.3922 - 0.2752 * log10(23.1) - 1.038 * log10(0.59)))),
    _as_printed("growth.longevity", (0.59, -0.3), longevity=-log(1 - 0.95) / 0.59 - 0.3),
    _as_printed("growth.carry_k", (20, 1.16, 22),
                k=10 ** (log10(1.16) + 2 * log10(20) - 2 * log10(22))),
    ("gulland_holt.from_tags", (*PARROTFISH, 45), dict(k=f"{0.0439 * 365 / (45 - 21.77):.2f}")),
    _as_printed("mean_size.z_from_mean_weight", (80, 1.16, 10, 23.3, 99),
                z=99 * 1.16 / 100 / log((80**(1/3) - 10**(1/3)) / (80**(1/3) - 23.3**(1/3)))),
    _as_printed("natural_mortality.by_weight", (140, 0.59, 28),
                m=10 ** (-0.2107 - 0.0824*log10(140) + 0.6757*log10(0.59) + 0.4687*log10(28))),
    ("natural_mortality.by_length", (23.1, 0.59, 28, True), dict(m=f"{0.8 * 1.3603:.3f}")),
    ("natural_mortality.exploitation", (4, 1.5), dict(f="2.5000", e="0.6250")),
    ("effort.catchability", (3.25, 2, 5), dict(q="0.2500")),
    ("selection.from_mesh", (4, 2.5), dict(lc="10.000")),
    ("survey.raise_haul", (12, 2, 10, 30, 7), dict(catch="67.000", catch_rate="134.000")),
    _as_printed("survey.swept_area", (120, 5000, 3, 40, 0.4, 0.6),
                biomass=120 * 5000 / (3 * 1852 * 40 * 0.4 / 1e6 * 0.6)),
    ("survey.biomass_from_yield", (6000, 0.125, "month"), dict(biomass="4000.0")),
    ("potential_yield.from_m", (10000, 1.2), dict(potential="6000.0")),
    ("potential_yield.from_z", (8000, 0.1, "month"), dict(potential="4800.0")),
    _as_printed("potential_yield.from_weight", (1e4, 200), potential=2.3 * 200**-0.26 * 1e4),
]  # fmt: skip

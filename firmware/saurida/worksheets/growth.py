"""L∞, K, t0, and length at age."""

from saurida.methods import growth, gulland_holt
from saurida.methods.ford_walford import ford_walford
from saurida.methods.powell_wetherall import powell_wetherall

from .inputs import AGE, END, LENGTH, LINF, PER, START, UNIT, K, edge
from .record import Figure, Input, Limb, Worksheet

T0 = Input(
    "t0",
    "t0, in {T}s",
    "** is minus; none: 0",
    meaning="the age at length 0 (default: 0)",
    optional=True,
    signed=True,
)
LARGEST = Input("largest", "Largest fish", "in {L}")
INTERVAL = Input("interval", "Step of age", "{T}s; none: 1", optional=True)
SET_LINF = Input("set_linf", "Set Linf", "none: a free plot", optional=True)
NEW_LINF = Input("new_linf", "New Linf", "in {L}")


def _gulland_holt(fit: gulland_holt.GullandHolt) -> list[Figure]:
    return [LINF.found(fit.linf), K.found(fit.k), Figure("r", fit.r), Figure("n", fit.n)]


POWELL_WETHERALL = Worksheet(
    "powell-wetherall",
    "Powell-Wetherall",
    summary="Linf and Z/K from a length sample",
    example="examples/goatfish.csv",
    method=powell_wetherall,
    sample=True,
    inputs=(START, END),
    figures=lambda fit: [
        LINF.found(fit.linf),
        Figure("z_over_k", fit.z_over_k, "Z/K"),
        Figure("r", fit.r),
        Figure("n", fit.n),
        edge(START, fit.start),
        edge(END, fit.end),
    ],
    limb=lambda fit: Limb(fit.start, fit.end, fit.points),
    from_largest=True,
)

FROM_LARGEST = Worksheet(
    "from-largest",
    "Linf from largest",
    summary="Linf from the largest fish",
    example="--largest 22",
    method=growth.linf_from_largest,
    inputs=(LARGEST,),
    figures=lambda result: [LINF.found(result.linf)],
    from_largest=True,
)

SHEETS = (
    POWELL_WETHERALL,
    FROM_LARGEST,
    Worksheet(
        "ford-walford",
        "Ford-Walford",
        summary="Linf and K from lengths at equal steps of age",
        example="examples/yellowfin.csv",
        method=ford_walford,
        columns=(LENGTH,),
        inputs=(INTERVAL,),
        figures=lambda fit: [
            LINF.found(fit.linf),
            K.found(fit.k),
            Figure("a", fit.a),
            Figure("b", fit.b),
            Figure("r", fit.r),
        ],
    ),
    Worksheet(
        "gulland-holt",
        "Gulland-Holt tags",
        summary="Linf and K from tagged fish, free or forced",
        example="examples/surgeonfish.csv",
        method=gulland_holt.from_tags,
        columns=(Input("tagged"), Input("recaptured"), Input("days")),
        inputs=(SET_LINF, PER),
        figures=_gulland_holt,
    ),
    Worksheet(
        "gulland-holt-rates",
        "Gulland-Holt rate",
        summary="the same from growth rates at length",
        example="examples/slipmouth.csv",
        method=gulland_holt.from_rates,
        columns=(LENGTH, Input("rate", signed=True)),
        inputs=(SET_LINF,),
        figures=_gulland_holt,
    ),
    Worksheet(
        "length-at-age",
        "Length at age",
        summary="von Bertalanffy's curve",
        example="--linf 23.1 --k 0.59 --age 2",
        method=growth.length_at_age,
        inputs=(LINF, K, T0, AGE),
        figures=lambda result: [LENGTH.found(result.length)],
    ),
    Worksheet(
        "age-at-length",
        "Age at length",
        summary="its inverse",
        example="--linf 23.1 --k 0.59 --length 13.5",
        method=growth.age_at_length,
        inputs=(LINF, K, T0, LENGTH),
        figures=lambda result: [AGE.found(result.age)],
    ),
    Worksheet(
        "t0",
        "t0",
        summary="a rough t0 from Linf and K",
        example="--linf 23.1 --k 0.59",
        method=growth.t_zero,
        inputs=(LINF, K, UNIT, PER),
        figures=lambda result: [T0.found(result.t0)],
    ),
    Worksheet(
        "longevity",
        "Longevity",
        summary="the age at 95 percent of Linf",
        example="--k 0.59",
        method=growth.longevity,
        inputs=(K, T0),
        figures=lambda result: [Figure("longevity", result.longevity)],
    ),
    Worksheet(
        "carry-k",
        "K for a new Linf",
        summary="K for another Linf of the same species",
        example="--linf 20 --k 1.16 --new-linf 22",
        method=growth.carry_k,
        inputs=(LINF, K, NEW_LINF),
        figures=lambda result: [K.found(result.k), LINF.found(result.linf)],
    ),
)

"""Whether a stock is fished too hard, as a record."""

from saurida.messages import Message
from saurida.methods import status

from ..records import Record
from .case import Case


def describe(case: Case) -> Record:
    sample, stock = case.sample, case.stock(needs_k=False)
    found = status.estimate(sample.limits, sample.catches, stock, case.measured)
    signs = found.indicators
    model = zip(sample.classes(), found.expected, found.unfished, strict=True)
    return {
        "verdict": found.verdict,
        "headline": found.headline,
        "too_heavy": found.too_heavy,
        "settle": found.to_settle,
        "advice": _advice(found, sample.unit),
        "spr": found.spr,
        "spr_low": found.spr_low,
        "spr_high": found.spr_high,
        "p_too_heavy": found.p_too_heavy,
        "f_over_m": found.f_over_m,
        "sl50": found.sl50,
        "sl95": found.sl95,
        "effort_40": found.effort_40,
        "first_capture_40": found.first_capture_40,
        "indicators": {
            "mature": signs.mature,
            "optimal": signs.optimal,
            "mega_spawners": signs.mega_spawners,
            "optimal_length": signs.optimal_length,
            "mean_length": signs.mean_length,
            "length_at_f_m": signs.length_at_f_m,
            "mean_ratio": signs.mean_ratio,
        },
        "measured": case.measured,
        "effective_fish": found.effective_fish,
        "misplaced": found.misplaced,
        "classes": [row | {"expected": a, "unfished": b} for row, a, b in model],
        "inputs": {
            "linf": stock.linf,
            "k": stock.k,
            "m": found.m,
            "m_over_k": found.m_over_k,
            "l50": found.l50,
            "l95": found.l95,
            "linf_error": found.linf_error,
            "m_error": found.m_error,
            "unit": sample.unit,
            "assumed": [*case.assumptions(), *found.assumptions],
        },
        "warnings": found.messages,
    }


def _advice(found: status.Status, unit: str | None) -> str:
    figures = found.to_do.figures
    with_unit = {"capture": f"{figures.get('capture')} {unit}"} if unit else {}
    return str(Message(found.to_do.key, (), **figures | with_unit))

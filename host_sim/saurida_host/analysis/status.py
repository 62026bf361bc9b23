"""Whether a stock is fished too hard, as a record."""

from saurida.methods import status
from saurida.methods.stock import Stock

from ..records import Record
from .case import Case


def estimate(case: Case) -> status.Status:
    sample, asked = case.sample, case.status
    named = sample.gear_kinds
    # A flag that names the only gear's kind stands. Among several, it fills the gaps.
    kinds = dict.fromkeys(named, asked.gear) if asked.gear and len(named) == 1 else named
    spelt = {name.casefold(): name for name in named}
    shares = {spelt.get(name.casefold(), name): share for name, share in asked.shares.items()}
    sampling = status.Sampling(sample.trips, kinds | {"": asked.gear or ""}, shares)
    stock = case.stock(needs_k=False)
    return status.estimate(
        sample.limits, sample.catches, stock, case.measured, sampling=sampling, plain=asked.plain
    )


def describe(case: Case, found: status.Status | None = None) -> Record:
    sample, stock = case.sample, case.stock(needs_k=False)
    found = found or estimate(case)
    signs = found.indicators
    model = zip(sample.classes(), found.catches, found.expected, found.unfished, strict=True)
    return {
        "verdict": found.verdict,
        "lead": found.lead,
        "finding": found.finding,
        "headline": found.head,
        "too_heavy": found.too_heavy,
        "settle": found.to_settle,
        "advice": found.to_do,
        "basis": found.basis,
        "spr": found.spr,
        "spr_low": found.spr_low,
        "spr_high": found.spr_high,
        "p_too_heavy": found.p_too_heavy,
        "limit": found.limit,
        "target": found.target,
        "f_over_m": found.f_over_m,
        "sl50": found.sl50,
        "sl95": found.sl95,
        "fitted_linf": found.fitted_linf,
        "fitted_m_over_k": found.fitted_m_over_k,
        "fitted_cv": found.fitted_cv,
        "effort_40": found.effort_40,
        "first_capture_40": found.first_capture_40,
        "to_measure": [
            {"name": x.name, "spr_low": x.low, "spr_high": x.high, "text": x.message}
            for x in found.to_measure
        ],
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
        "trips": found.trips,
        "years": found.years,
        "gears": [_gear(gear) for gear in found.gears],
        "classes": [row | {"catch": c, "expected": a, "unfished": b} for row, c, a, b in model],
        "inputs": {
            "linf": stock.linf,
            "k": stock.k,
            "m": found.m,
            "m_over_k": found.m_over_k,
            "l50": found.l50,
            "l95": found.l95,
            "linf_error": found.linf_error,
            "m_error": found.m_error,
            "l50_error": found.l50_error,
            **{f"{name}_source": _source(stock, name) for name in ("linf", "m", "l50")},
            "cv": found.cv,
            "unit": sample.unit,
            "assumed": [*case.assumptions(), *found.assumptions],
        },
        "warnings": found.messages,
    }


def _source(stock: Stock, name: str) -> str:
    """As `Stock.source`; or "guessed" for a rule of thumb, or "unsaid"."""
    given = {"m": stock.m or stock.m_over_k, "l50": stock.l50}.get(name, stock.linf)
    return stock.source(name) or ("unsaid" if given else "guessed")


def _gear(gear: status.Gear) -> Record:
    return {name: getattr(gear, name) for name in status.Gear.__annotations__}

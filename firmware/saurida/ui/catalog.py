"""The worksheets: each method's inputs and figures, for the keypad and the command line alike.

They are kept as text, which takes a tenth of the RAM that lists would.
"""

# ruff: noqa: E501

# command|title|function|data|inputs|figures
# Data is "sample", or the columns of a table. "?" marks an input that may be left out, and
# ">" a figure that is carried on under another name.
_SHEETS = {
    "growth": """
powell-wetherall|Powell-Wetherall|powell_wetherall.powell_wetherall|sample|start? end?|linf z_over_k r n start end
from-largest|Linf from largest|growth.linf_from_largest||largest|linf
ford-walford|Ford-Walford|ford_walford.ford_walford|length|interval?|linf k a b r
gulland-holt|Gulland-Holt tags|gulland_holt.from_tags|tagged recaptured days|set_linf? per|linf k r n
gulland-holt-rates|Gulland-Holt rate|gulland_holt.from_rates|length rate|set_linf?|linf k r n
length-at-age|Length at age|growth.length_at_age||linf k t0? age|length
age-at-length|Age at length|growth.age_at_length||linf k t0? length|age
t0|t0|growth.t_zero||linf k unit per|t0
longevity|Longevity|growth.longevity||k t0?|longevity
carry-k|K for a new Linf|growth.carry_k||linf k new_linf|k linf
""",
    "mortality": """
catch-curve|Z: catch curve|catch_curve.by_length|sample|linf k start? end?|z z_low z_high se intercept r n start>full end>plus
m-length|M from Linf|natural_mortality.by_length||linf k temperature schooling unit per|m
exploitation|F and E|natural_mortality.exploitation||z m|f e reading
cumulated|Z: cumulated|cumulated_curve.cumulated_curve|sample|linf k start? end?|z z_over_k r n start>full end
mean-length|Z: mean length|mean_size.z_from_mean_length||linf k l_prime mean_length fish?|z z_ssentengo
mean-weight|Z: mean weight|mean_size.z_from_mean_weight||winf k w_prime mean_weight fish?|z
age-curve|Z: ages|catch_curve.by_age|age catch|start? end?|z z_low z_high se intercept r n start end
m-weight|M from Winf|natural_mortality.by_weight||winf k temperature schooling per|m
z-on-effort|M, q: Z on effort|effort.z_on_effort|effort z||m q r p m_low m_high q_low q_high n
catchability|q from Z and M|effort.catchability||z m effort|q
""",
    "selection": """
catch-curve|Lc: catch curve|selection.from_catch_curve|sample|linf k m z full|lc l50 z full capture
mesh|Lc from mesh|selection.from_mesh||mesh selection_factor|lc
""",
    "yield": """
haul|Raise a haul|survey.raise_haul||sorted_catch sorted_boxes boxes minutes large_fish?|catch_rate catch
swept-area|Swept area|survey.swept_area||catch_rate area knots headrope spread? retained?|biomass density swept
biomass|Biomass = Y/F|survey.biomass_from_yield||annual_yield f per|biomass
schaefer|Schaefer MSY|schaefer.schaefer|effort catch||msy best_effort a b r n
potential-m|Potential from M|potential_yield.from_m||biomass m per|potential
potential-z|Potential from Z|potential_yield.from_z||biomass z per|potential
potential-weight|Potential from W|potential_yield.from_weight||biomass adult_weight|potential
""",
    "regression": """
line|Line|regression.line|x y||a b r p a_low a_high b_low b_high se_a se_b n
length-weight|Length-weight|length_weight.length_weight|length weight||a b>weight_b r p b_low b_high n
critical-r|Critical r|critical_r.critical_r||points|r_05 r_01 df
""",
}


def sheets(group: str) -> list[str]:
    """The commands in a group."""
    return [row[: row.find("|")] for row in _SHEETS[group].split("\n") if row]


def sheet(group: str, command: str) -> list[str]:
    """Its title, function, data, inputs and figures."""
    return _SHEETS[group].split("\n")[sheets(group).index(command) + 1].split("|")[1:]

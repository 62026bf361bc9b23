"""The worksheets: each method's inputs and figures, for the keypad and the command line alike.

They are kept as text, which takes a tenth of the RAM that lists would.
"""

# ruff: noqa: E501

GROUPS = "growth", "mortality", "selection", "yield", "regression"

# group|command|title|function|data|inputs|figures
# Data is "sample", or the columns of a table. "?" marks an input that may be left out, and
# ">" a figure that is carried on under another name.
_SHEETS = """
growth|powell-wetherall|Powell-Wetherall|powell_wetherall.powell_wetherall|sample|start? end?|linf z_over_k r n start end
growth|from-largest|Linf from largest|growth.linf_from_largest||largest|linf
growth|ford-walford|Ford-Walford|ford_walford.ford_walford|length|interval?|linf k a b r
growth|gulland-holt|Gulland-Holt tags|gulland_holt.from_tags|tagged recaptured days|set_linf? per|linf k r n
growth|gulland-holt-rates|Gulland-Holt rate|gulland_holt.from_rates|length rate|set_linf?|linf k r n
growth|length-at-age|Length at age|growth.length_at_age||linf k t0? age|length
growth|age-at-length|Age at length|growth.age_at_length||linf k t0? length|age
growth|t0|t0|growth.t_zero||linf k unit per|t0
growth|longevity|Longevity|growth.longevity||k t0?|longevity
growth|carry-k|K for a new Linf|growth.carry_k||linf k new_linf|k linf
mortality|catch-curve|Z: catch curve|catch_curve.by_length|sample|linf k start? end?|z z_low z_high se intercept r n start>full end
mortality|m-length|M from Linf|natural_mortality.by_length||linf k temperature schooling unit per|m
mortality|exploitation|F and E|natural_mortality.exploitation||z m|f e reading
mortality|cumulated|Z: cumulated|cumulated_curve.cumulated_curve|sample|linf k start? end?|z z_over_k r n start>full end
mortality|mean-length|Z: mean length|mean_size.z_from_mean_length||linf k l_prime mean_length fish?|z z_ssentengo
mortality|mean-weight|Z: mean weight|mean_size.z_from_mean_weight||winf k w_prime mean_weight fish?|z
mortality|age-curve|Z: ages|catch_curve.by_age|age catch|start? end?|z z_low z_high se intercept r n start end
mortality|m-weight|M from Winf|natural_mortality.by_weight||winf k temperature schooling per|m
mortality|z-on-effort|M, q: Z on effort|effort.z_on_effort|effort z||m q r p m_low m_high q_low q_high n
mortality|catchability|q from Z and M|effort.catchability||z m effort|q
selection|catch-curve|Lc: catch curve|selection.from_catch_curve|sample|linf k m z? full?|lc l50 z full capture
selection|mesh|Lc from mesh|selection.from_mesh||mesh selection_factor|lc
yield|haul|Raise a haul|survey.raise_haul||sorted_catch sorted_boxes boxes minutes large_fish?|catch_rate catch
yield|swept-area|Swept area|survey.swept_area||catch_rate area knots headrope spread? retained?|biomass density swept
yield|biomass|Biomass = Y/F|survey.biomass_from_yield||annual_yield f per|biomass
yield|schaefer|Schaefer MSY|schaefer.schaefer|effort catch||msy best_effort a b r n
yield|potential-m|Potential from M|potential_yield.from_m||biomass m per|potential
yield|potential-z|Potential from Z|potential_yield.from_z||biomass z per|potential
yield|potential-weight|Potential from W|potential_yield.from_weight||biomass adult_weight|potential
regression|line|Line|regression.line|x y||a b r p a_low a_high b_low b_high se_a se_b n
regression|length-weight|Length-weight|regression.length_weight|length weight||a b>weight_b r p b_low b_high n
regression|critical-r|Critical r|regression.critical_r||points|r_05 r_01 df
"""

# name|label|help, for inputs. {L} is the unit of length, and {T} of time.
_INPUTS = """
linf|Linf|in {L}
k|K|per {T}
t0|t0, in {T}s|** is minus; none: 0
z|Z|per {T}
m|M|per {T}
f|F|per {T}
age|Age|in {T}s
length|Length|in {L}
start|Range from|none: proposed
end|Range to|none: proposed
full|First full class|its midpoint, {L}
largest|Largest fish|in {L}
interval|Step of age|{T}s; none: 1
set_linf|Set Linf|none: a free plot
new_linf|New Linf|in {L}
temperature|Water temperature|yearly mean, C
schooling|Schooling fish?|0:no 1:yes, M x 0.8
l_prime|L', smallest length|fully caught, {L}
mean_length|Mean length|of fish above L'
winf|Winf|in grams
w_prime|W', smallest weight|fully caught, grams
mean_weight|Mean weight|of fish above W'
fish|Fish in the mean|none: very many
effort|Effort|in any unit
mesh|Cod end mesh|in {L}
selection_factor|Selection factor|Lc over mesh
sorted_catch|Catch, sorted boxes|weight or number
sorted_boxes|Boxes sorted|how many
boxes|Boxes in all|sorted or not
minutes|Time towed|in minutes
large_fish|Large fish set aside|none: 0
catch_rate|Catch per hour|the survey's mean
area|Area surveyed|in km2
knots|Towing speed|in knots
headrope|Headrope|in metres
spread|Path over headrope|none: 0.5
retained|Share retained|none: 0.5
annual_yield|Yield in a year|in any weight
biomass|Biomass|in any weight
adult_weight|Mean adult weight|in grams
points|Number of points|df + 2
weight_b|Weight exponent b|W = a L^b
"""

_LABELS = """
z_over_k|Z/K
z_low|Z 95% low
z_high|Z 95% high
z_ssentengo|Z Ssentengo
e|E
p|P
lc|Lc
l50|L50
msy|MSY
start|from
end|to
full|full at
r_05|r at 5%
r_01|r at 1%
catch_rate|per hour
density|per km2
swept|km2/hour
potential|per year
"""


def sheets(group: str) -> list[str]:
    """The commands in a group."""
    found = []
    at = _SHEETS.find("\n" + group)
    while at >= 0:
        at += len(group) + 2
        found.append(_SHEETS[at : _SHEETS.find("|", at)])
        at = _SHEETS.find("\n" + group, at)
    return found


def sheet(group: str, command: str) -> list[str]:
    """Its title, function, data, inputs and figures."""
    return _row(_SHEETS, group + "|" + command)


def prompt(name: str, unit: str, per: str) -> list[str]:
    """An input's label and help; none if nothing takes that name as an input."""
    return [cell.replace("{L}", unit).replace("{T}", per) for cell in _row(_INPUTS, name)]


def label(name: str) -> str:
    if name in ("linf", "k", "z", "m", "f"):
        return name[0].upper() + name[1:]
    return (_row(_LABELS, name) or [name.replace("_", " ")])[0]


def _row(table: str, key: str) -> list[str]:
    at = table.find("\n" + key + "|")
    return table[at + len(key) + 2 : table.find("\n", at + 1)].split("|") if at >= 0 else []

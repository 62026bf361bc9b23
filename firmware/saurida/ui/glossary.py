"""What the worksheets call their inputs and figures."""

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
plus|Plus group from|in {L}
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
plus|plus group
r_05|r at 5%
r_01|r at 1%
catch_rate|per hour
density|per km2
swept|km2/hour
potential|per year
"""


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

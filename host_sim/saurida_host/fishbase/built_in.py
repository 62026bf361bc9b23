"""What is known by name with no tables: the papers' growth curves, and some families' ratios."""

from statistics import median
from typing import NamedTuple

from saurida.methods.presets import COUNT, TODAYS_NAMES, preset
from saurida.methods.units import in_a_year, in_cm

from .estimate import Estimate, LifeHistory, stated_error
from .names import plain, spellings

_RATIOS = "family medians of FishBase (Froese and Pauly, editors, 2018)"


class Family(NamedTuple):
    names: str  # its scientific name, its English one, and its genera that are most often landed
    m_over_k: float
    l50_over_linf: float


# Each ratio is a median of the family's species in FishBase (2018). The first eight M/K are of
# tropical marine fish, with M from the greatest age; the other ratios are of all its species.
FAMILIES = (
    Family("Acanthuridae surgeonfish Acanthurus Ctenochaetus Naso Zebrasoma", 0.46, 0.69),
    Family("Lethrinidae emperor Lethrinus Gymnocranius Monotaxis", 0.81, 0.59),
    Family("Lutjanidae snapper Lutjanus Aphareus Aprion Etelis Ocyurus Pristipomoides", 1.14, 0.57),
    Family("Serranidae grouper Epinephelus Cephalopholis Hyporthodus Mycteroperca Plectropomus"
           " Variola", 1.16, 0.56),
    Family("Scaridae parrotfish Scarus Calotomus Cetoscarus Chlorurus Hipposcarus Leptoscarus"
           " Sparisoma", 1.26, 0.54),
    Family("Scombridae tuna mackerel Thunnus Auxis Euthynnus Katsuwonus Rastrelliger Sarda Scomber"
           " Scomberomorus", 2.0, 0.57),
    Family("Clupeidae herring sardine Sardinella Amblygaster Anodontostoma Herklotsichthys"
           " Opisthonema Tenualosa", 2.7, 0.64),
    Family("Carangidae jack scad Caranx Alepes Atule Carangoides Decapterus Megalaspis Selar"
           " Selaroides Trachurus", 3.2, 0.51),
    Family("Engraulidae anchovy Engraulis Encrasicholina Stolephorus Thryssa", 2.6, 0.59),
    Family("Haemulidae grunt Haemulon Diagramma Plectorhinchus Pomadasys", 2.4, 0.54),
    Family("Mugilidae mullet Mugil Chelon Liza Moolgarda Planiliza", 2.8, 0.56),
    Family("Mullidae goatfish Upeneus Mulloidichthys Mullus Parupeneus", 2.4, 0.53),
    Family("Nemipteridae Nemipterus Scolopsis", 2.6, 0.47),
    Family("Sciaenidae croaker Otolithes Cynoscion Johnius Pennahia Pseudotolithus", 2.2, 0.48),
)  # fmt: skip


def life_history(name: str) -> LifeHistory | None:
    """Of a species; or of a genus or a family, which gives only the ratios."""
    studies = [study for study in map(preset, range(1, COUNT + 1)) if _is_named(study, name)]
    name = TODAYS_NAMES.get(studies[0]["species"], studies[0]["species"]) if studies else name
    estimates, cited, length_type = {}, [], "TL"
    if studies:
        level = "species" if studies[1:] else "one study"
        linf = median(float(study["linf"]) * in_cm(study["unit"]) for study in studies)
        k = median(float(study["k"]) * in_a_year(study["per"]) for study in studies)
        for key, value in ("linf", linf), ("k", k):
            estimates[key] = Estimate(value, stated_error(key, level), "species", len(studies), [])
        cited.append("the presets, from the papers of Pauly, Sommani and Thapanand")
        length_type = "CL" if "carapace" in studies[0]["place"] else "TL"
    if family := _family(name):
        for key, value in ("m_over_k", family.m_over_k), ("l50_over_linf", family.l50_over_linf):
            estimates[key] = Estimate(value, stated_error(key, "family"), "family", 0, [])
        cited.append(_RATIOS)
    return LifeHistory(name, "", " and ".join(cited), length_type, estimates) if cited else None


def _is_named(study: dict[str, str], name: str) -> bool:
    return bool(set(spellings(study["species"])) & set(spellings(name)))


def _family(name: str) -> Family | None:
    """A scientific name begins with its genus, and an English one ends with its kind."""
    words = [plain(word) for word in name.split()] or [""]
    wanted = {words[0], words[-1], words[-1].removesuffix("s")}
    return next((each for each in FAMILIES if wanted & set(each.names.lower().split())), None)

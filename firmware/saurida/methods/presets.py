"""Growth parameters of the papers' stocks, then the whole rows of Pauly 1980, Appendix 2.

Pauly offers his for comparison: L∞ should be 5 to 20 % above the largest fish of your stock.
Users know presets by number, so new ones go at the end. Figures are text, as they were printed.
"""

from saurida.messages import Message

from .errors import InputError

__all__ = ["COUNT", "FIELDS", "preset"]

FIELDS = "species", "sex", "linf", "unit", "k", "per", "m", "terminal_f", "place"

_GULF_1987 = "Gulf of Thailand, Sommani 1987"
_GULF_1988 = "Gulf of Thailand, Sommani 1988"
_TRANG = "Trang (carapace length), Thapanand"
_PAPERS = (
    ("Saurida elongata", "M", "37.07", "cm", "0.1179", "month", "", "0.5", _GULF_1987),
    ("Saurida elongata", "F", "43.86", "cm", "0.1071", "month", "", "", _GULF_1987),
    ("Stolephorus heterolobus", "", "88.92", "mm", "0.198", "month", "", "", _GULF_1988),
    ("Rastrelliger neglectus", "", "19.9407", "cm", "0.2981", "month", "0.14905", "", _GULF_1988),
    ("Decapterus maruadsi", "", "23.8134", "cm", "0.1374", "month", "", "", _GULF_1988),
    ("Penaeus monodon", "M", "77.52", "mm", "0.1", "month", "", "0.4409", _TRANG),
    ("Penaeus monodon", "F", "82.99", "mm", "0.142", "month", "", "0.26", _TRANG),
)
# Species, L∞ in centimetres, K a year, and place.
_PAULY = (
    ("Acanthurus triostegus", "21.7", "0.35", "Oahu, Hawaii"),
    ("Apogon cyanosoma", "9.4", "2.9", "Eilat, Red Sea"),
    ("Callionymus belcheri", "10.8", "0.44", "Moreton Bay, Australia"),
    ("Decapterus macrosoma", "24.4", "0.95", "Palawan, the Philippines"),
    ("Selaroides leptolepis", "20.0", "1.16", "Gulf of Thailand"),
    ("Lates calcarifer", "113.0", "0.19", "Papua New Guinea"),
    ("Chirocentrus nudus", "87.2", "0.242", "India, 9N 72E"),
    ("Sardinella albella", "13.0", "1.65", "Gulf of Manaar, India"),
    ("Sardinella fimbriata", "18.4", "1.32", "Karwar, India"),
    ("Sardinella sirm", "22.6", "0.65", "Al-Gardaqa, Red Sea"),
    ("Hilsa ilisha", "51.1", "0.49", "Mandapam area, India"),
    ("Anadontostoma chacunda", "20.8", "0.87", "Godavary Estuary, India"),
    ("Stolephorus indicus", "21.8", "0.712", "Singapore Strait"),
    ("Stolephorus pseudoheterolobus", "10.3", "2.08", "Singapore Strait"),
    ("Thrissodes mystax", "23.6", "0.76", "Malabar Coast, India"),
    ("Gerres punctatus", "27.0", "1.8", "Ambaro Bay, Madagascar"),
    ("Leiognathus equulus", "21.2", "1.75", "Ambaro Bay, Madagascar"),
    ("Leiognathus splendens", "14.3", "1.04", "San Miguel Bay, the Philippines"),
    ("Lethrinus lentjan", "64.0", "0.27", "Gulf of Manaar, India"),
    ("Nemipterus bleekeri", "30.4", "0.44", "Off Brunei"),
    ("Nemipterus hexodon", "27.8", "0.49", "Off Brunei"),
    ("Nemipterus delagoae", "27.8", "0.70", "Off Brunei"),
    ("Nemipterus marginatus", "28.4", "0.37", "Off Brunei"),
    ("Nemipterus mesoprion", "19.5", "0.63", "Off Brunei"),
    ("Nemipterus nematophorus", "27.3", "0.53", "Off Brunei"),
    ("Nemipterus nemurus", "28.9", "0.26", "Off Brunei"),
    ("Nemipterus peronii", "28.9", "0.46", "Off Brunei"),
    ("Nemipterus tolu", "26.8", "0.52", "Off Brunei"),
    ("Plotosus anguillaris", "27.0", "0.45", "Ago Bay, Japan"),
    ("Polynemus indicus", "150.0", "0.189", "East coast of India"),
    ("Amphiprion chrysopterus", "11.3", "0.81", "Eniwetok Atoll"),
    ("Amphiprion tricinctus", "16.5", "0.36", "Eniwetok Atoll"),
    ("Pomadasys hasta", "62.4", "0.50", "Bombay, India"),
    ("Pseudosciaena coibor", "75.0", "0.39", "Chilka Lake, India"),
    ("Rastrelliger neglectus", "22.9", "2.28", "Western Borneo"),
    ("Pneumotophorus japonicus", "27.9", "0.485", "Red Sea, Egyptian Waters"),
    ("Anthias squampinnis", "16.8", "0.60", "Eilat, Red Sea"),
    ("Siganus canaliculatus", "25.2", "1.87", "Southern Negros, the Philippines"),
    ("Sillago sihama", "28.1", "0.75", "Gulf of Manaar, India"),
    ("Acanthophagus bifasciatus", "48.1", "0.18", "Gulf of Aden"),
    ("Argyrops spinifer", "96.4", "0.08", "Gulf of Aden"),
    ("Argyrops filamentosus", "45.6", "0.28", "Gulf of Aden"),
    ("Polysteganus undulosus", "98.4", "0.18", "Delagoa Bay, South Africa"),
    ("Pagellus natalensis", "45.5", "0.20", "Gulf of Aden"),
    ("Saurida tumbil", "43.6", "0.43", "Manila Bay, the Philippines"),
    ("Saurida undosquamis", "37.9", "0.89", "Gulf of Thailand"),
    ("Auxis thazard", "61.0", "0.83", "Sri Lanka"),
    ("Euthynnus affinis", "90.0", "0.44", "Seychelles"),
    ("Thunnus tonggol", "110.0", "0.32", "Northern Australia"),
    ("Katsuwonus pelamis", "85.1", "0.95", "Hawaii"),
    ("Katsuwonus pelamis", "84.6", "1.16", "Hawaii"),
    ("Katsuwonus pelamis", "62.3", "0.98", "North of Madagascar"),
    ("Thunnus obesus", "196.0", "0.167", "Hawaii"),
    ("Trichiurus lepturus", "98.0", "0.20", "Madras, Mangalore, India"),
)
# Those that have been renamed since, or were misspelt in print, as FishBase has them.
TODAYS_NAMES = {
    "Stolephorus heterolobus": "Encrasicholina heteroloba",
    "Rastrelliger neglectus": "Rastrelliger brachysoma",
    "Apogon cyanosoma": "Ostorhinchus cyanosoma",
    "Sardinella sirm": "Amblygaster sirm",
    "Hilsa ilisha": "Tenualosa ilisha",
    "Anadontostoma chacunda": "Anodontostoma chacunda",
    "Thrissodes mystax": "Thryssa mystax",
    "Gerres punctatus": "Gerres filamentosus",
    "Leiognathus splendens": "Eubleekeria splendens",
    "Nemipterus bleekeri": "Nemipterus bipunctatus",
    "Nemipterus delagoae": "Nemipterus bipunctatus",
    "Nemipterus tolu": "Nemipterus peronii",
    "Plotosus anguillaris": "Plotosus lineatus",
    "Polynemus indicus": "Leptomelanosoma indicum",
    "Pomadasys hasta": "Pomadasys argenteus",
    "Pseudosciaena coibor": "Nibea coibor",
    "Pneumotophorus japonicus": "Scomber japonicus",
    "Anthias squampinnis": "Pseudanthias squamipinnis",
    "Acanthophagus bifasciatus": "Acanthopagrus bifasciatus",
    "Stolephorus pseudoheterolobus": "Encrasicholina heteroloba",
}

COUNT = len(_PAPERS) + len(_PAULY)


def preset(number: int) -> dict[str, str]:
    """The row numbered from 1, as text. A value that the source does not give is ""."""
    if not 1 <= number <= COUNT:
        raise InputError(Message("stock.no_such_preset", count=COUNT))
    if number <= len(_PAPERS):
        return dict(zip(FIELDS, _PAPERS[number - 1]))
    species, linf, k, place = _PAULY[number - len(_PAPERS) - 1]
    return dict(zip(FIELDS, (species, "", linf, "cm", k, "year", "", "", place)))

"""Growth parameters of the papers' stocks, then the whole rows of Pauly 1980, Appendix 2.

Pauly offers his for comparison: L∞ should be 5 to 20 % above the largest fish of your stock.
Users know presets by number, so new ones go at the end.
"""

from .errors import InputError

FIELDS = "species", "sex", "linf", "unit", "k", "per", "m", "terminal_f", "place"
# Text takes a tenth of the RAM that tuples would, and pages of it fit a fragmented heap.
_PAGES = (
    """
Saurida elongata|M|37.07|cm|0.1179|month||0.5|Gulf of Thailand, Sommani 1987
Saurida elongata|F|43.86|cm|0.1071|month|||Gulf of Thailand, Sommani 1987
Stolephorus heterolobus||88.92|mm|0.198|month|||Gulf of Thailand, Sommani 1988
Rastrelliger neglectus||19.9407|cm|0.2981|month|0.14905||Gulf of Thailand, Sommani 1988
Decapterus maruadsi||23.8134|cm|0.1374|month|||Gulf of Thailand, Sommani 1988
Penaeus monodon|M|77.52|mm|0.1|month||0.4409|Trang (carapace length), Thapanand
Penaeus monodon|F|82.99|mm|0.142|month||0.26|Trang (carapace length), Thapanand
Acanthurus triostegus||21.7|cm|0.35|year|||Oahu, Hawaii
Apogon cyanosoma||9.4|cm|2.9|year|||Eilat, Red Sea
Callionymus belcheri||10.8|cm|0.44|year|||Moreton Bay, Australia
Decapterus macrosoma||24.4|cm|0.95|year|||Palawan, the Philippines
Selaroides leptolepis||20.0|cm|1.16|year|||Gulf of Thailand
Lates calcarifer||113.0|cm|0.19|year|||Papua New Guinea
Chirocentrus nudus||87.2|cm|0.242|year|||India, 9N 72E
""",
    """
Sardinella albella||13.0|cm|1.65|year|||Gulf of Manaar, India
Sardinella fimbriata||18.4|cm|1.32|year|||Karwar, India
Sardinella sirm||22.6|cm|0.65|year|||Al-Gardaqa, Red Sea
Hilsa ilisha||51.1|cm|0.49|year|||Mandapam area, India
Anadontostoma chacunda||20.8|cm|0.87|year|||Godavary Estuary, India
Stolephorus indicus||21.8|cm|0.712|year|||Singapore Strait
Stolephorus pseudoheterolobus||10.3|cm|2.08|year|||Singapore Strait
Thrissodes mystax||23.6|cm|0.76|year|||Malabar Coast, India
Gerres punctatus||27.0|cm|1.8|year|||Ambaro Bay, Madagascar
Leiognathus equulus||21.2|cm|1.75|year|||Ambaro Bay, Madagascar
Leiognathus splendens||14.3|cm|1.04|year|||San Miguel Bay, the Philippines
Lethrinus lentjan||64.0|cm|0.27|year|||Gulf of Manaar, India
Nemipterus bleekeri||30.4|cm|0.44|year|||Off Brunei
Nemipterus hexodon||27.8|cm|0.49|year|||Off Brunei
""",
    """
Nemipterus delagoae||27.8|cm|0.70|year|||Off Brunei
Nemipterus marginatus||28.4|cm|0.37|year|||Off Brunei
Nemipterus mesoprion||19.5|cm|0.63|year|||Off Brunei
Nemipterus nematophorus||27.3|cm|0.53|year|||Off Brunei
Nemipterus nemurus||28.9|cm|0.26|year|||Off Brunei
Nemipterus peronii||28.9|cm|0.46|year|||Off Brunei
Nemipterus tolu||26.8|cm|0.52|year|||Off Brunei
Plotosus anguillaris||27.0|cm|0.45|year|||Ago Bay, Japan
Polynemus indicus||150.0|cm|0.189|year|||East coast of India
Amphiprion chrysopterus||11.3|cm|0.81|year|||Eniwetok Atoll
Amphiprion tricinctus||16.5|cm|0.36|year|||Eniwetok Atoll
Pomadasys hasta||62.4|cm|0.50|year|||Bombay, India
Pseudosciaena coibor||75.0|cm|0.39|year|||Chilka Lake, India
Rastrelliger neglectus||22.9|cm|2.28|year|||Western Borneo
""",
    """
Pneumotophorus japonicus||27.9|cm|0.485|year|||Red Sea, Egyptian Waters
Anthias squampinnis||16.8|cm|0.60|year|||Eilat, Red Sea
Siganus canaliculatus||25.2|cm|1.87|year|||Southern Negros, the Philippines
Sillago sihama||28.1|cm|0.75|year|||Gulf of Manaar, India
Acanthophagus bifasciatus||48.1|cm|0.18|year|||Gulf of Aden
Argyrops spinifer||96.4|cm|0.08|year|||Gulf of Aden
Argyrops filamentosus||45.6|cm|0.28|year|||Gulf of Aden
Polysteganus undulosus||98.4|cm|0.18|year|||Delagoa Bay, South Africa
Pagellus natalensis||45.5|cm|0.20|year|||Gulf of Aden
Saurida tumbil||43.6|cm|0.43|year|||Manila Bay, the Philippines
Saurida undosquamis||37.9|cm|0.89|year|||Gulf of Thailand
Auxis thazard||61.0|cm|0.83|year|||Sri Lanka
Euthynnus affinis||90.0|cm|0.44|year|||Seychelles
Thunnus tonggol||110.0|cm|0.32|year|||Northern Australia
""",
    """
Katsuwonus pelamis||85.1|cm|0.95|year|||Hawaii
Katsuwonus pelamis||84.6|cm|1.16|year|||Hawaii
Katsuwonus pelamis||62.3|cm|0.98|year|||North of Madagascar
Thunnus obesus||196.0|cm|0.167|year|||Hawaii
Trichiurus lepturus||98.0|cm|0.20|year|||Madras, Mangalore, India
""",
)
COUNT = sum([page.count("\n") - 1 for page in _PAGES])


def preset(number: int) -> dict[str, str]:
    """The row numbered from 1, as text. A value that the source does not give is ""."""
    row = number
    for page in _PAGES:
        rows = page.count("\n") - 1
        if 0 < row <= rows:
            return dict(zip(FIELDS, page.split("\n")[row].split("|")))
        row -= rows
    raise InputError("presets are numbered 1 to %d" % COUNT)

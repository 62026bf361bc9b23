"""The kind of gear that a label names."""

import re
from functools import lru_cache

from .names import unaccented

# By `saurida.methods.trips.GEARS`. In English, Spanish, Portuguese, French, Indonesian, Thai and
# Vietnamese, as a model gave them.
_WORDS = {
    "trawl": "trawl|arrastre|arrasto|chalut|pukat (hela|harimau|udang)|อวนลาก|luoi keo",
    "seine": "seine|ring ?net|cerco|chinchorro|senne|pukat (cincin|pantai)|payang|cantrang|dogol"
    "|อวนล้อม|อวนทับตลิ่ง|luoi vay",
    "hook": r"hook|lines?\b|lining|troll|\bjig|\brod\b|angling|anzuelo|linea|palangre|espinel"
    r"|cordel|linha|anzol|espinhel|ligne|pancing|rawai|tonda|huhate|เบ็ด|\bcau\b",
    "gillnet": "gill|trammel|drift ?net|tangle|enmalle|agallera|trasmallo|emalh|maillant|tremail"
    "|insang|อวนติดตา|อวนลอย|อวนจม|luoi re",
    "trap": r"trap|\bpots?\b|fyke|weir|\bnasas?\b|trampa|armadilha|\bcovos?\b|casier|nasse|bubu"
    r"|\bsero\b|ลอบ|โป๊ะ",
    "spear": "spear|harpoon|arpon|arpao|panah|tombak|ฉมวก",
    "mixed": "mixed|multiple|various|varios|mixto|campuran",
}
# FAO's abbreviations (ISSCFG), which also lead a métier such as OTB_DEF_70; and ICES's GOV trawl.
_CODES = {
    "trawl": "OT[BMTP]|PT[BM]|TB[BNS]?|TM|TX|GOV",
    "seine": "PS|SB|SV|SDN|SSC|SPR|SX|LA",
    "hook": "LH[PM]?|LL[SD]?|LTL|LX|HL",
    "gillnet": "GN[SDCF]?|GT[RN]|GEN",
    "trap": "FPO|FPN|FYK|FWR|FIX",
    "spear": "HAR",
}


@lru_cache(1000)
def kind_of(label: str) -> str:
    """ "gillnet" for "Jaring insang", "mixed" for "trap and line", and "" if it is not known."""
    text = unaccented(label).casefold().replace("_", " ")
    kinds = [kind for kind, words in _WORDS.items() if re.search(unaccented(words), text)]
    kinds = kinds or [k for k, codes in _CODES.items() if re.match(rf"({codes})(\b|_)", label)]
    return "mixed" if len(kinds) > 1 else "".join(kinds)

"""What a column's name says of it."""

import re
import unicodedata


def _set(words: str) -> frozenset[str]:
    return frozenset(words.split())


THAI = {
    "ความยาว": "length", "ขนาด": "size", "กึ่งกลาง": "mid", "จำนวน": "count", "ความถี่": "count",
    "น้ำหนัก": "weight", "ชนิด": "species", "เพศ": "sex", "สถานี": "station", "วันที่": "date",
    "ลำดับ": "id", "รวม": "total", "ซม": "cm", "เซนติเมตร": "cm", "มม": "mm", "มิลลิเมตร": "mm",
}  # fmt: skip
LENGTH = _set(
    "length lengths len lngt lgt midlength midlengths tl fl sl talla tallas longitud longueur"
    " taille comprimento panjang lange laenge"
)
MIDPOINT = _set(
    "mid midlength midlengths midpoint midpoints middle centre center media medio ml marca tengah"
)
LOWER = _set("lower from min low start inferior lo")
UPPER = _set("upper to max high end superior hi")
# These name a length only when nothing else in the name says otherwise.
LOOSE = (
    MIDPOINT
    | LOWER
    | UPPER
    | _set("l lt lf cl size class classes clase classe interval range bin cm mm")
)
FILLER = _set("limit limits bound point group of in the de fish total value")
NOT_LENGTH = _set(
    "mesh vessel boat net tow gear type unit units code method width infinity frequency freq at"
)
COUNT = _set(
    "catch catches count counts n number numbers no nos num freq frequency frequencies numero"
    " nombre effectif frecuencia frequencia captura jumlah frekuensi anzahl individuals abundance"
)
SPECIES = _set("species sp spp taxon especie espece spesies scientific scientificname")
ATTRIBUTE = SPECIES | _set(
    "id sex sexo sexe date fecha year month day time quarter season station estacion site area"
    " stratum haul tow trip cruise sample specimen tag vessel gear mesh depth lat latitude lon"
    " long longitude weight wt w kg g peso poids berat mass age maturity stage temperature unit"
    " code percent pct proportion cumulative cum factor width note notes comment comments row index"
)
NOT_SAMPLE = _set("id weight wt kg g age depth total lat latitude lon longitude")
GROUP = _set(
    "male males female females m f unsexed juvenile juveniles jan feb mar apr may jun jul aug sep"
    " sept oct nov dec january february march april june july august september october november"
    " december"
)
TOTAL = _set("total totals sum subtotal suma somme")
SUMMARY = TOTAL | _set("mean average median jumlah")


def words(name: str) -> list[str]:
    for thai, english in THAI.items():
        name = name.replace(thai, f" {english} ")
    name = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).replace("%", " percent ")
    plain = "".join(c for c in unicodedata.normalize("NFKD", name) if not unicodedata.combining(c))
    return re.findall(r"[a-z]+|\d+", plain.casefold())


def has(name: str, vocabulary: frozenset[str]) -> bool:
    return not vocabulary.isdisjoint(words(name))


def length_rank(name: str) -> int:
    """2 if it surely names a length, 1 if it may, and 0 if not."""
    found = set(words(name))
    if (
        len(name) > 45
        or found & NOT_LENGTH
        or (found & COUNT and "cm" not in found and "mm" not in found)
    ):
        return 0
    if found & LENGTH:
        return 2
    if found & LOOSE and found <= LOOSE | FILLER:
        return 2 if found & (MIDPOINT | LOWER | UPPER) else 1
    return 0


def unit_in(name: str) -> str | None:
    return next((word for word in words(name) if word in ("cm", "mm")), None)


def is_summary(cell: str) -> bool:
    """ "Total", "Grand total:", "Mean length" and the like."""
    return not SUMMARY.isdisjoint(words(cell)[:2])


def same(one: str, other: str) -> bool:
    return one.strip().casefold() == other.strip().casefold()

"""What the words of a heading or a label say, in the languages that length files come in."""

import re
import unicodedata
from functools import lru_cache

Words = frozenset[str]


def _set(words: str) -> Words:
    return frozenset(words.split())


# Thai is written without spaces, so its words are found wherever they stand, in this order.
THAI = {
    "ความยาวเหยียด": "tl", "ความยาวทั้งหมด": "tl", "ความยาวส้อมหาง": "fl", "ความยาวมาตรฐาน": "sl",
    "ความยาวเรือ": "boat length", "ความยาวอวน": "net length", "ระยะ": "stage", "เจริญพันธุ์": "maturity",
    "ความยาว": "length", "ขนาด": "size", "กึ่งกลาง": "mid", "จำนวน": "count", "ความถี่": "count",
    "น้ำหนัก": "weight", "ชนิด": "species", "เพศผู้": "male", "เพศเมีย": "female", "ตัวผู้": "male",
    "ตัวเมีย": "female", "เพศ": "sex", "สถานี": "station", "วันที่": "date", "เดือน": "month",
    "เที่ยว": "trip", "เครื่องมือ": "gear", "ชื่อเรือ": "boat",
    "ลำดับ": "id", "รวม": "total", "ซม": "cm", "เซนติเมตร": "cm", "มม": "mm", "มิลลิเมตร": "mm",
    "มกราคม": "jan", "กุมภาพันธ์": "feb", "มีนาคม": "mar", "เมษายน": "apr", "พฤษภาคม": "may",
    "มิถุนายน": "jun", "กรกฎาคม": "jul", "สิงหาคม": "aug", "กันยายน": "sep", "ตุลาคม": "oct",
    "พฤศจิกายน": "nov", "ธันวาคม": "dec", "ม.ค.": "jan", "ก.พ.": "feb", "มี.ค.": "mar",
    "เม.ย.": "apr", "พ.ค.": "may", "มิ.ย.": "jun", "ก.ค.": "jul", "ส.ค.": "aug", "ก.ย.": "sep",
    "ต.ค.": "oct", "พ.ย.": "nov", "ธ.ค.": "dec", "ปี": "year",
}  # fmt: skip
# So are Chinese and Japanese; and Vietnamese words are not told apart without their accents.
_EASTERN = {
    "体长": "length", "体長": "length", "全长": "tl", "全長": "tl", "叉长": "fl", "叉長": "fl",
    "尾数": "count", "数量": "count", "個体数": "count", "体重": "weight", "种": "species",
    "種": "species", "雄": "male", "雌": "female", "chiều dài": "length", "số lượng": "count",
    "tần số": "count", "tần suất": "count", "khối lượng": "weight", "loài": "species",
    "đực": "male", "cái": "female", "tháng": "month", "chuyến": "trip", "ngư cụ": "gear",
}  # fmt: skip
_SIGNS = {"%": "percent", "♂": "male", "♀": "female", "N°": "no", "n°": "no"}

# Lengths
LENGTH = _set(
    "length lengths len lngt lngth lgt lgth lg midlength midlengths tl fl sl flen talla tallas"
    " longitud longueur longueurs taille tailles comprimento panjang lange laenge lengte lengde"
    " lunghezza haba urefu lcat"
)
MIDPOINT = _set(
    "mid midlength midlengths midpoint midpoints middle centre center media medio ml marca tengah"
)
LOWER = _set("lower from min low start inferior lo")
UPPER = _set("upper to max high end superior hi")
UNITS = {
    **dict.fromkeys(_set("cm cms centimeter centimeters centimetre centimetres centimetros"), "cm"),
    **dict.fromkeys(_set("mm millimeter millimeters millimetre millimetres milimetros"), "mm"),
}
CLASS = _set("class classes clas clase classe cl interval intervalo range rango bin bins kelas")
# These name a length only when nothing else in the name says otherwise.
LOOSE = MIDPOINT | LOWER | UPPER | CLASS | frozenset(UNITS) | _set("l lt lf lh size long ukuran")
LENGTH_TYPES = {
    **dict.fromkeys(_set("tl lt total totale"), "TL"),
    **dict.fromkeys(_set("fl lf lh fork flen horquilla fourche furcal zoologico cagak"), "FL"),
    **dict.fromkeys(_set("sl ls standard estandar patron padrao baku"), "SL"),
    **{word: word for word in _set("preanal anal mantle carapace disc pinch precaudal")},
}
FILLER = _set("limit limits bound point group of in the de du la a fish ikan value")
# What else has a length, and is no fish.
OTHER_THINGS = _set(
    "mesh vessel vessels boat boats canoe net tow gear sweep warp trip voyage soak line rope"
    " hook barco embarcacion eslora bateau filet kapal perahu jaring"
)
NOT_LENGTH = OTHER_THINGS | _set(
    "type unit units code method infinity frequency freq id precision depth weight wt wgt sample"
    " step increment sd se hours days minutes duration"
)

# Counts
COUNT = _set(
    "catch catches caught count counts cnt n freq frequency frequencies frequence effectif"
    " effectifs frecuencia frequencia frec captura jumlah frekuensi anzahl aantal antall ekor"
    " individuals individuos individus ejemplares abundance abundancia cantidad quantidade"
    " quantity qty tally bilang idadi clen jml pcs abund"
)
NUMBER = _set("number numbers numero nombre nb")  # of fish, or of a fish
NO = _set("no nos num nr nro")
FISH = _set("fish fishes ikan peces poissons ind indiv")
RATE = _set("cpue density hour hr km thousands millions 000")
PERCENT = _set("percent percentage pct perc proportion prop porcentaje pourcentage persen relative")
CUMULATIVE = _set("cumulative cum cumul cumulated acumulada acumulado kumulatif")
MEASURED = _set(
    "measured meas sampled subsampled observed obs raw unraised simple ech medidos muestreados"
    " mesures diukur"
)
RAISED = _set(
    "raised expanded extrapolated weighted estimated scaled ponderada ponderado pondere ponderee"
    " elevada elevado expandida eleve eleves elevee"
)
TOTAL = _set("total totals tot totaal totale totales totaux sum subtotal suma soma somme gesamt")
MEAN = _set("mean average median promedio moyenne rata rerata")
SUMMARY = (TOTAL - {"tot"}) | MEAN | {"jumlah"}
STATISTICS = _set(
    "sd stdev min max minimum maximum variance count percent percentage proportion cumulative"
)

# Raising
RAISING = _set(
    "raising raise rf expansion elevation elevacion ponderation ponderacion multiplier weighting"
    " extrapolation scaling scalar upscale inflation fpond pengali hochrechnungsfaktor"
)
FACTOR = _set("factor facteur fator faktor mult coef coefficient")
FRACTION = _set("fraction ratio frac")
WEIGHT = _set("weight weights wt wgt wght w kg g gr t tonnes tons peso poids berat mass gewicht")
CATCH = _set("catch caught captura capt capture landed landing landings desembarque tangkapan haul")
SAMPLE = MEASURED | _set("sample samp subsample sub sampling muestra echantillon amostra sampel")

# Labels
SPECIES = _set(
    "species sp spp spec taxon taxa especie especies espece spesies scientific sci latin common"
    " comun commun stock jenis aphia tsn itis svspp comname specie esp cientifico scientifique"
    " genus recurso soort isda"
)
# Other animals that a form may ask the species of.
NOT_THE_CATCH = _set(
    "bait prey predator bird birds seabird turtle mammal whale cetacean dolphin carnada umpan"
)
NAME = _set("name nama nom nombre nome")
SEX = _set("sex sexo sexe gender kelamin geschlecht")
SEXES = {
    **dict.fromkeys(
        _set("m male males mal macho machos dume jantan mannchen mannlich maschi maschio lalaki"),
        "M",
    ),
    **dict.fromkeys(
        _set(
            "f female females fem h hembra hembras femelle femelles femea femeas betina weibchen"
            " weiblich femmine femmina babae jike"
        ),
        "F",
    ),
    **dict.fromkeys(
        _set(
            "u i j unsexed unknown unk undetermined indeterminate indet indeterminado"
            " indeterminados indetermine indetermines juvenile juveniles juv juvenil immature"
        ),
        "U",
    ),
}
# Parts of a catch, which may each head a column of counts.
PARTS = _set(
    "spring summer autumn fall winter wet dry rainy night landings discards retained released"
    " mature adult adults"
)
DATE = _set("date dates datetime fecha tanggal tgl datum")
OF_THE_RECORD = _set(
    "calculation modified modifica updated entered entry ingresa created upload submission"
)
YEAR = _set("year years yr yy yyyy ano anho anio annee an tahun jahr jaar")
MONTH = _set("month months mon mes mois bulan monat maand")
DAY = _set("day dia jour hari")
STATION = _set("station stn st estacion estacao stasiun site haul tow set lance cala trait")
SOURCE = _set(
    "fleet flota gear arte engin alat survey source country vessel ship boat port puerto area zone"
    " zona region stratum trip cruise sample location loc lake river quarter season mesh net"
    " place lugar locality lokasi village landing sector habitat observer recorder fisher"
)
GEAR = _set("gear gears arte artes aparejo petrecho apetrecho engin alat metier")
# The columns that tell one trip or haul from another, by their kind.
OF_A_TRIP = {
    "trip": _set(
        "trip viaje marea salida viagem maree sortie voyage landing desembarque submission"
    ),
    "haul": _set("haul tow set lance cala trait drag operation sample muestra amostra sampel"),
    "station": _set("station stn st estacion estacao stasiun"),
    "boat": _set(
        "boat vessel ship canoe fisher fisherman captain skipper barco embarcacion buque lancha"
        " pescador embarcacao bateau navire pirogue kapal perahu nelayan"
    ),
    "place": _set("site port puerto porto sitio pelabuhan village"),
    "cruise": _set("cruise survey crucero campagne quarter"),
}
UNIT = _set("unit units unidad unite unidade satuan uom")
TYPE = _set("type tipo measure measurement medida medicion method mesure kind")
LATITUDE = _set("lat latitud latitude lintang")
LONGITUDE = _set("lon long longitud longitude bujur")
IDENTIFIER = _set("id uid code cod codigo specimen tag serial index row record seq identifier")
OF_A_FISH = _set(
    "age edad umur maturity mat madurez stage gonad otolith otoliths oto girth tkg gsi eggs"
    " fecundity annuli parasites raker rakers vertebrae"
)
MATURITY = _set(
    "maturity mature mat stage madurez maduro estadio maturidade maturacao maturite stade tkg"
    " kematangan matang"
)
OTHER = _set(
    "depth time temperature temp width note notes comment comments remarks observaciones effort"
    " duration nsamp nsamps part partition precision price hooks crew soak"
)
MONTHS = {
    word: number
    for number, spellings in enumerate(
        [
            "jan january ene enero janv janvier janeiro januari januar gennaio",
            "feb february febrero fev fevr fevrier fevereiro februari pebruari februar febbraio",
            "mar march marzo mars marco maret mac marz mrz maart mrt",
            "apr april abr abril avr avril aprile",
            "may mayo mai maio mei mag maggio",
            "jun june junio juin junho juni giu giugno",
            "jul july julio juil juill juillet julho juli julai lug luglio",
            "aug august ago agosto aou aout agu ags agt agustus ogos augustus",
            "sep sept september set septiembre setiembre septembre setembro settembre",
            "oct october octubre octobre out outubro okt oktober ott ottobre",
            "nov november noviembre novembre novembro nop nopember",
            "dec december dic diciembre decembre dez dezembro dezember des desember dis disember"
            " dicembre",
        ],
        1,
    )
    for word in spellings.split()
}

_KNOWN = frozenset().union(
    LENGTH, LOOSE, LENGTH_TYPES, FILLER, NOT_LENGTH, COUNT, NUMBER, NO, FISH, RATE, PERCENT,
    CUMULATIVE, RAISED, SUMMARY, TOTAL, RAISING, FACTOR, FRACTION, WEIGHT, CATCH, SAMPLE, SPECIES,
    NAME, SEX, SEXES, DATE, YEAR, MONTH, DAY, STATION, SOURCE, UNIT, TYPE, LATITUDE, LONGITUDE,
    IDENTIFIER, OF_A_FISH, OTHER, MONTHS, OF_THE_RECORD, _set("at hl ca cat exp valid val"),
)  # fmt: skip
_OF_A_TOTAL = frozenset().union(
    SUMMARY, SEX, YEAR, MONTH, MONTHS,
    _set("grand general geral sub all both combined overall of de the sexes stations hauls"),
)  # fmt: skip
_OF_A_STATISTIC = frozenset().union(
    _OF_A_TOTAL,
    STATISTICS,
    LENGTH,
    UNITS,
    COUNT,
    NUMBER,
    NO,
    FISH,
    WEIGHT,
    MEASURED,
    RAISED,
    {"size"},
)
_SUMMING = re.compile("|".join(["%", *SUMMARY, *STATISTICS]))


@lru_cache(5000)
def words(name: str) -> tuple[str, ...]:
    """In lower case, without accents: "TotalLength_cm" and "totallengthcm" have the same three."""
    name = _without_groups(name)
    for sign, english in (_SIGNS if name.isascii() else _SIGNS | THAI | _EASTERN).items():
        name = name.replace(sign, f" {english} ").replace(sign.capitalize(), f" {english} ")
    name = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", re.sub(r"#(?![A-Z]{2})", " no ", name))
    found = re.findall(r"[A-Za-z]+|\d+", unaccented(name).replace("ß", "ss"))
    said = [part for word in found for part in _split(word)]
    # In a sentence, such as "length to the nearest cm", these name no limit of a class.
    is_sentence = len(said) > 3 and not all(map(is_known, said))
    return tuple(word for word in said if not (is_sentence and word in ("from", "to", "end")))


def _without_groups(heading: str) -> str:
    """A form's export puts a question's groups before it: `catch/fish/length`, `my_fish-length`.

    The last group stays where it changes the meaning, as in `boat/length` and `species/name`.
    """
    *groups, last = re.split("/" if "/" in heading else "-", heading)
    if not groups or not all(part.strip()[:1].isalpha() for part in [*groups, last]):
        return heading
    own, group = set(words(last)), set(words(groups[-1]))
    slashed = "/" in heading and (len(groups) > 1 or own & LENGTH)
    if not (slashed or "_" in heading) or len(last) < 3 or own <= RATE | STATION | UNITS.keys():
        return heading
    kept = OTHER_THINGS | LOOSE | LENGTH | LENGTH_TYPES.keys() | YEAR | MONTH | {"at"}
    if own <= NAME | TYPE | IDENTIFIER | NO | NUMBER or (
        group <= kept | {"group"} and group & kept
    ):
        return f"{groups[-1]} {last}"
    return last


def _split(word: str) -> list[str]:
    """Into the known words that were run together, perhaps after a prefix as in "FMid"."""
    plain = word.lower()
    if parts := _parts(plain):
        return parts
    if plain[0] in "fts" and plain[1:] in LENGTH - {"tl", "fl", "sl", "lg"}:
        return [plain[0] + "l", "length"]
    if plain[0] == "l" and len(plain) > 3 and plain[1:] in LENGTH_TYPES:
        return ["length", plain[1:]]
    if plain[0] == "n" and plain[1:] in FISH | MEASURED:
        return ["n", plain[1:]]
    prefixed = re.fullmatch(r"[A-Z]{2,3}([a-z]{2,})", word)
    return (prefixed and _parts(prefixed[1])) or [plain]


def unaccented(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))


def _parts(word: str, most: int = 4) -> list[str]:
    """The known words that were run together to make this one, if any."""
    if word in _KNOWN:
        return [word]
    for cut in range(min(len(word) - 2, 12), 1, -1) if most > 1 else ():
        if word[:cut] in _KNOWN and (rest := _parts(word[cut:], most - 1)):
            return [word[:cut], *rest]
    return []


def is_known(word: str) -> bool:
    return word in _KNOWN or word.isdigit()


def has(name: str, vocabulary: Words) -> bool:
    return not vocabulary.isdisjoint(words(name))


def length_rank(name: str) -> int:
    """3 if it names the fish's length and no more, 2 some length, 1 perhaps a length, 0 none."""
    said = words(name)
    found = set(said)
    has_unit = not found.isdisjoint(UNITS)
    per_length = "at" in said and has(" ".join(said[said.index("at") :]), LENGTH | LOOSE)
    if found & NOT_LENGTH or per_length:
        return 0
    if found & (COUNT | NUMBER | NO | PERCENT) and not has_unit:
        return 0
    if found == {"class", "measured"}:  # as ICES's RDBES names it
        return 2
    plain = found <= LENGTH | LOOSE | FILLER | LENGTH_TYPES.keys()
    if found & LENGTH:
        return 3 if plain else 2
    if plain and found & LOOSE:
        if found & (MIDPOINT - {"ml", "media"} | {"lower", "upper"}):
            return 3
        return 2 if has_unit or found & (MIDPOINT | LOWER | UPPER) else 1
    return int((has_unit and not found & (OF_A_FISH | CLASS)) or said == ("row", "labels"))


def unit_in(name: str) -> str | None:
    return next((UNITS[word] for word in words(name) if word in UNITS), None)


def length_type(cell: str) -> str | None:
    """ "TL" for a cell that says "tl" or "Total length", and no more."""
    plain = set(words(cell)) <= LENGTH | FILLER | LENGTH_TYPES.keys() | UNITS.keys()
    return length_type_in(cell) if plain else None


def length_type_in(heading: str) -> str | None:
    """ "FL" for a heading such as "fish/fork_length_cm"."""
    types = {LENGTH_TYPES[word] for word in words(heading) if word in LENGTH_TYPES}
    return types.pop() if len(types) == 1 else None


def month_of(cell: str) -> int:
    """From 1, for a cell that is a month's name and no more. Else 0."""
    return MONTHS.get(" ".join(words(cell)), 0)


def sex_in(name: str) -> str | None:
    """ "M", "F" or "U", for a heading such as "Hembras" or "n_males"."""
    return next((SEXES[word] for word in words(name) if word in SEXES), None)


def is_number_of_fish(name: str) -> bool:
    """ "No. of fish" counts them, and "fish no." need not."""
    said = words(name)
    fish = FISH | MEASURED | {"individuals", "specimens"}
    return bool(said) and said[0] in NUMBER | NO and not fish.isdisjoint(said)


def is_summary(cell: str) -> bool:
    """ "Total", "Grand total:", "Mean length" and the like; but also "Mean Bay"."""
    return not SUMMARY.isdisjoint(words(cell)[:2])


def is_bare_summary(cell: str) -> bool:
    """ "Total", "Grand total" or "Total 2024", with no word that could make it a name."""
    return is_summary(cell) and all(word in _OF_A_TOTAL or word.isdigit() for word in words(cell))


def is_statistic(cell: str) -> bool:
    """ "Mean length", "Total fish" or "SD": a footer, unless it labels row after row."""
    said = words(cell)
    return bool(said) and said[0] in SUMMARY | STATISTICS and is_of_a_total(cell)


def may_sum_up(cell: str) -> bool:
    """A summary or a statistic. It is asked of every row, so most are told by their letters."""
    if cell.isascii() and not _SUMMING.search(cell.lower()):
        return False
    return is_summary(cell) or is_statistic(cell)


def is_of_a_total(cell: str) -> bool:
    """Whether it has only words that a total's name may have."""
    return all(word in _OF_A_STATISTIC or word.isdigit() for word in words(cell))


def same(one: str, other: str) -> bool:
    return one.strip().casefold() == other.strip().casefold()

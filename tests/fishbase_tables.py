"""Made-up tables in the form of FishBase's. No row of FishBase is in this project."""

import gzip

TABLES = {
    "species_fishbase": """
        SpecCode|Genus|Species|Author|FBname|FamCode|Length|LTypeMaxM|Saltwater
        1|Aus|bus|Nobody, 1900|Spotted madeup|7|60|TL|-1
        2|Aus|cus|null|Twin madeup|7|30|TL|-1
        3|Aus|dus|null|Twin madeup|7|null|null|-1
        4|Eus|fus|null|null|7|null|null|-1
        5|Gus|hus|null|null|8|20|SL|0
    """,
    "popgrowth_fishbase": """
        AutoCtr|SpecCode|PopGrowthRef|Loo|TLinfinity|K|Type|Auxim|tmax|M|Lm|TypeLm|GrowthEnviron
        1|1|101|50|50|0.4|TL|within ellipse|9|null|null|null|open waters
        2|1|102|45|null|0.3|FL|unchecked|null|0.6|null|null|open waters
        3|1|103|56|56|0.2|TL|unchecked|null|0.2|null|null|open waters
        4|1|104|500|500|3|TL|doubtful|null|null|null|null|open waters
        5|1|105|20|20|2|TL|unchecked|null|null|null|null|captivity
    """,
    "maturity_fishbase": """
        autoctr|Speccode|MaturityRefNo|Sex|LengthMatMin|LengthMatMin2|Type1|Lm
        1|1|201|female|28|32|TL|null
        2|1|202|male|null|null|TL|15
    """,
    "popll_fishbase": """
        autoctr|SpecCode|Length1|Length2|a|b|LengthMax
        1|1|FL|TL|0|0.9|null
        2|1|TL|SL|0|1.25|null
    """,
    "species_sealifebase": """
        SpecCode|Genus|Species|FBname|FamCode|Length|LTypeMaxM|Saltwater
        1|Ius|jus|made-up prawn|7|null|null|-1
    """,
    "popgrowth_sealifebase": """
        SpecCode|PopGrowthRef|Loo|K|Type
        1|301|6|1.5|CL
    """,
    "maturity_sealifebase": "Speccode|Lm",
    "popll_sealifebase": "SpecCode|Length1",
}


def write_tables(folder):
    folder.mkdir(parents=True, exist_ok=True)
    for name, table in TABLES.items():
        text = "".join(
            line.replace("|", "\t").strip(" ") + "\n" for line in table.strip().split("\n")
        )
        (folder / f"{name}.tsv.gz").write_bytes(gzip.compress(text.encode()))
    return folder

"""The headers and cells of a programme's tables, in English and French."""

from glossina.files.cells import Column, Vocabulary

_ENGLISH = {
    **dict.fromkeys(("actif", "actifs", "actives"), "active"),
    **dict.fromkeys(("passif", "passifs", "passives"), "passive"),
    **dict.fromkeys(("stade", "phase"), "stage"),
    **dict.fromkeys(("inconnu", "inconnue", "inconnus", "indetermine", "indetermines", "na", "nd"), "unknown"),
    **dict.fromkeys(("examines", "examinees", "examinee", "depistes", "depistees", "testes", "testees"), "screened"),
    **dict.fromkeys(("examined", "tested"), "screened"),
    **dict.fromkeys(("i", "1er", "premier", "first"), "1"),
    **dict.fromkeys(("ii", "2e", "2eme", "deuxieme", "second"), "2"),
}
_ZONE = ("zone", "health zone", "zone de santé", "ZS", "HZ", "health zon")  # A shapefile cuts names at ten letters.
_USUAL = {
    "zone": _ZONE,
    "health_zone": _ZONE,
    "health_area": ("aire de santé", "aire", "AS", "HA", "health are"),
    "year": ("année", "an"),
    "screened": ("population examinée", "total screened", "screened total", "PTE"),
    "province": ("prov", "DPS"),
    "location": ("locality", "localité", "village", "lieu", "place"),
    "territory": ("territoire",),
    "latitude": ("lat",),
    "longitude": ("lon", "long", "lng"),
}
_PREFERRED = {"zone": ("health_zone", "zone_de_sante"), "year": ("annee",)}


class ProgrammeColumn(Column):
    vocabulary = Vocabulary(_ENGLISH, _USUAL, _PREFERRED, frozenset({"cas", "cases", "personnes", "people", "persons"}))


COUNT = ProgrammeColumn("whole", "a whole number, zero or more", may_be_empty=True)
YEAR = ProgrammeColumn("whole", "a year from 1950 to 2200", 1950, 2200)
LONGEST_GAP = 20

"""The headers and cells of a programme's tables, in English and French."""

from itertools import product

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
_FILLERS = frozenset({"cas", "cases", "personnes", "people", "persons"})
_UNITS = (
    "organisationunitname",
    "organisation unit",
    "organization unit",
    "org unit",
    "orgunit",
    "unité d'organisation",
)
_UNSTAGED = ("unstaged", "not staged", "stage not known", "non stadifiés", "sans stade", "non déterminé", "non précisé")
_SOURCES = {
    "active": ("active", "actively", "activement", "AS", "DA"),
    "passive": ("passive", "passively", "passivement", "PS", "DP"),
}
_FALLBACKS = {
    **dict.fromkeys(("zone", "health_zone"), (*_UNITS, "unités d'organisation", "zones de santé", "health zones")),
    "screened": tuple(
        f"{total} {population} {source} screened"
        for total, population, source in product(("", "total", "totale"), ("", "population"), ("", *_SOURCES["active"]))
    ),
    "population": ("population totale", "total population", "pop"),
    "stage_unknown": _UNSTAGED,
    **{
        f"{source}_{stage}": tuple(map(" ".join, product(words, ("", "screened"), ("", "stage"), names)))
        for source, words in _SOURCES.items()
        for stage, names in {"1": ("1", "P1", "S1"), "2": ("2", "P2", "S2"), "unknown": ("unknown", *_UNSTAGED)}.items()
    },
    **{
        f"{source}_cases": tuple(map(" ".join, product(words, ("", "screened"), ("", "total"))))
        for source, words in _SOURCES.items()
    },
}
_OF_PEOPLE = "personnes people persons population screened examines examinees examinee examined testes testees tested"
OF_PEOPLE = frozenset(_OF_PEOPLE.split())
_EXCLUDED = {
    "screened": frozenset({"cas", "case", "cases", "malades", "patients", "nc"}),
    **dict.fromkeys(("active_cases", "passive_cases"), OF_PEOPLE),
    **dict.fromkeys(("year", "date", "month"), frozenset({"birth", "naissance", "death", "deces", "submission"})),
}
_ASIDES = (
    "tha hat ghat pnltha trypanosomiase depistage screening surveillance case nouveaux new confirmes confirmed "
    "detectes detected diagnostiques diagnosed found trouves malades patients au a in by par gps somme sum nc"
)
_QUALIFIERS = "passive ps dp non not deces deaths rechutes relapses suspects traites treated hommes femmes male female"


class ProgrammeColumn(Column):
    vocabulary = Vocabulary(
        _ENGLISH,
        _USUAL,
        _PREFERRED,
        _FILLERS,
        _FALLBACKS,
        frozenset(_ASIDES.split()),
        frozenset(_QUALIFIERS.split()),
        _EXCLUDED,
    )


def clue(*headers: str) -> Column:
    """A column that only another layout has."""
    return ProgrammeColumn("text", "", optional=True, also=headers)


COUNT = ProgrammeColumn("whole", "a whole number, zero or more", may_be_empty=True, additive=True)
YEAR = ProgrammeColumn("whole", "a year from 1950 to 2200", 1950, 2200)
LONGEST_GAP = 20

"""What surrounds a place's name in real files, as in DHIS2's "kl Kikongo Zone de Santé" or "ZS de Kikongo"."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

Kind = Literal["province", "health_zone", "health_area", "location", "territory"]

# The DRC's DHIS2 starts each name with its province's code.
_PROVINCE_CODES = {
    "bu": "Bas-Uele",
    "eq": "Equateur",
    "hk": "Haut-Katanga",
    "hl": "Haut-Lomami",
    "hu": "Haut-Uele",
    "it": "Ituri",
    "kc": "Kongo-Central",
    "ke": "Kasai-Oriental",
    "kg": "Kwango",
    "kl": "Kwilu",
    "kn": "Kinshasa",
    "kr": "Kasai-Central",
    "ks": "Kasai",
    "ll": "Lualaba",
    "lm": "Lomami",
    "md": "Mai-Ndombe",
    "mg": "Mongala",
    "mn": "Maniema",
    "nk": "Nord-Kivu",
    "nu": "Nord-Ubangi",
    "sk": "Sud-Kivu",
    "sn": "Sankuru",
    "su": "Sud-Ubangi",
    "tn": "Tanganyika",
    "tp": "Tshopo",
    "tu": "Tshuapa",
}
_LEVELS: dict[Kind, str] = {
    "province": r"province|dps|division provinciale de la sant[eé]",
    "health_zone": r"zone (?:de )?sant[eé](?: rurale| urbaine)?|z\.?s\.?[ru]?|hz|health zone|health district"
    r"|district sanitaire|district de sant[eé]",
    "health_area": r"aire (?:de )?sant[eé]|a\.?s\.?|health area",
    "territory": r"territoire|territory",
}
_GAP = r"[\s_:,-]+"
_OF = rf"(?:(?:de{_GAP}la|de|du|of){_GAP}|(?:de{_GAP}l|d)['\u2019]\s*)"
_WORDS = {kind: words.replace(" ", _GAP) for kind, words in _LEVELS.items()}
_BEFORE = {kind: re.compile(rf"^(?:{words}){_GAP}{_OF}?(?=\w)|^d['\u2019]", re.I) for kind, words in _WORDS.items()}
_AFTER = {kind: re.compile(rf"(?<=[\w)]){_GAP}\(?(?:{words})\)?$", re.I) for kind, words in _WORDS.items()}
_CODE = re.compile(rf"({'|'.join(_PROVINCE_CODES)}){_GAP}(?=[^\W\d])", re.I)


class Bare(NamedTuple):
    name: str
    province: str = ""
    """Where the name had a province's code."""


@lru_cache(maxsize=2**18)
def bare(kind: Kind, written: str) -> Bare:
    """Without the words for its level, and without a province's code."""
    if kind not in _LEVELS:
        return Bare(written)
    name, has_level = _AFTER[kind].subn("", unicodedata.normalize("NFC", written))
    code = _CODE.match(name)
    # Two letters could be part of a name, unless DHIS2's ending or its small letters show what they are.
    if code and (has_level or (code[1].islower() and not name.islower())):
        return Bare(name[code.end() :], _PROVINCE_CODES[code[1].lower()])
    return Bare(_BEFORE[kind].sub("", name) or written)


def level_of(written: str) -> Kind | None:
    """The level that a name ends with."""
    return next((kind for kind, ending in _AFTER.items() if ending.search(written)), None)

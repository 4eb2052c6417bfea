"""The report's words, in English and French."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from glossina.report.settings import Language as Language

LANGUAGES: tuple[Language, ...] = ("en", "fr")
GAPS = ("failed", "insufficient_data", "not_converged", "misfit")
WEB = Path(__file__).parent / "web"
KIT, INDEX = WEB / "kit", WEB / "index"
_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # Every value stays text.


@cache
def read_words(folder: Path) -> dict[str, tuple[str, str]]:
    """From each `words*.yaml`, whose entries are `key: {en: ..., fr: ...}` or `key: [English, French]`."""
    words = {}
    for path in sorted(folder.glob("words*.yaml")):
        for key, both in yaml.load(path.read_text(encoding="utf-8"), _LOADER).items():
            english, french = (both["en"], both["fr"]) if isinstance(both, dict) else both
            words[key] = english, _french_spacing(french)
    return words


def say(language: Language, key: str, **values: object) -> str:
    """Words of the main page, which the figures share."""
    both = read_words(INDEX).get(key) or read_words(KIT)[key]
    return both[LANGUAGES.index(language)].format(**values)


def number(language: Language, value: float) -> str:
    text = f"{value:z,.10g}"
    return text.translate(str.maketrans(",.", "\u00a0,")) if language == "fr" else text


def terms_sentence(language: Language, decision: Mapping[Any, Any]) -> str:
    """The decision's settings."""
    return say(
        language,
        "terms",
        daly=number(language, decision["wtp_daly"]),
        eot=number(language, decision["wtp_eot"]),
        year=decision["eot_year"],
        horizon=decision["horizon"],
        rate=number(language, 100 * decision["discount_rate"]),
    )


def gap_sentences(language: Language, names: Mapping[Any, Any]) -> list[str]:
    """What stands beside a total. `names` has `zones_failed` and its like, as the tables and cubes do."""
    found = {status: str(names.get(f"zones_{status}", "")).replace("; ", ", ") for status in GAPS}
    return [say(language, f"gap_{status}", names=text) for status, text in found.items() if text]


def _french_spacing(text: str) -> str:
    """French sets a space before these marks, at which a line must not break."""
    for mark in ":;?!%»$":
        text = text.replace(f" {mark}", f"\u00a0{mark}")
    return text.replace(" 000", "\u00a0000").replace("« ", "«\u00a0").replace("'", "\u2019")

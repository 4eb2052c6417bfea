"""The report's words, in English and French."""

from functools import cache
from pathlib import Path
from typing import Literal

import yaml

Language = Literal["en", "fr"]
LANGUAGES: tuple[Language, ...] = ("en", "fr")
WEB = Path(__file__).parent / "web"


@cache
def read_words(page: str) -> dict[str, tuple[str, str]]:
    """From each `words*.yaml` of the page, whose entries are `key: {en: ..., fr: ...}` or `key: [English, French]`."""
    words = {}
    for path in sorted((WEB / page).glob("words*.yaml")):
        for key, both in yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader).items():
            english, french = (both["en"], both["fr"]) if isinstance(both, dict) else both
            words[key] = english, _french_spacing(french)
    return words


def _french_spacing(text: str) -> str:
    """French sets a space before these marks, at which a line must not break."""
    for mark in ":;?!%»$":
        text = text.replace(f" {mark}", f"\u00a0{mark}")
    return text.replace("« ", "«\u00a0").replace("'", "\u2019")

"""One spelling for each name."""

import re
import unicodedata
from collections.abc import Iterable

_MOST_NAMED = 6


def slug(name: str) -> str:
    """Lower-case ASCII with hyphens. Names with the same slug are the same name."""
    letters = "".join(each for each in unicodedata.normalize("NFKD", name) if not unicodedata.combining(each))
    return re.sub(r"[^a-z0-9]+", "-", letters.lower()).strip("-")


def some(names: Iterable[object]) -> str:
    texts = list(map(str, names))
    more = len(texts) - _MOST_NAMED
    return ", ".join(texts[:_MOST_NAMED]) + (f" and {more} more" if more > 0 else "")

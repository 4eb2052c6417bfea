"""One spelling for each name."""

import re
import unicodedata
from collections.abc import Iterable

MOST_NAMED = 6
_OTHER_SIGNS = re.compile(r"[^a-z0-9]+")


def slug(name: str) -> str:
    """Lower-case ASCII with hyphens. Names with the same slug are the same name."""
    if not name.isascii():
        name = "".join(each for each in unicodedata.normalize("NFKD", name) if not unicodedata.combining(each))
    return _OTHER_SIGNS.sub("-", name.lower()).strip("-")


def some(names: Iterable[object], count: int | None = None) -> str:
    """The first few. `count` is how many there are, if not all are given."""
    texts = list(map(str, names))
    more = (count or len(texts)) - len(texts[:MOST_NAMED])
    return ", ".join(texts[:MOST_NAMED]) + (f" and {more:,} more" if more > 0 else "")

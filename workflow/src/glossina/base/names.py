"""One spelling for each name."""

import re
import unicodedata


def slug(name: str) -> str:
    """Lower-case ASCII with hyphens. Names with the same slug are the same name."""
    letters = "".join(each for each in unicodedata.normalize("NFKD", name) if not unicodedata.combining(each))
    return re.sub(r"[^a-z0-9]+", "-", letters.lower()).strip("-")

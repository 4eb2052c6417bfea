"""Short texts about strategies, in English and French."""

from collections.abc import Iterable
from typing import Any

from pydantic import model_validator

from glossina.base.types import Record


class Words(Record):
    """One text, or one language, stands for both."""

    en: str
    fr: str

    @model_validator(mode="before")
    @classmethod
    def _one_for_both(cls, given: Any) -> Any:
        if isinstance(given, str):
            return {"en": given, "fr": given}
        if isinstance(given, dict) and len(given) == 1:
            return dict.fromkeys(("en", "fr"), *given.values()) | given
        return given

    @classmethod
    def of(cls, en: str, fr: str, *values: float | str) -> "Words":
        """With each `{}` filled, and numbers as each language writes them."""
        english = [each if isinstance(each, str) else f"{each:,.10g}" for each in values]
        marks = str.maketrans(",.", "\u00a0,")
        return cls(en=en.format(*english), fr=fr.format(*(each.translate(marks) for each in english)))

    @classmethod
    def joined(cls, parts: Iterable["Words"], between: str) -> "Words":
        kept = [part for part in parts if part.en]
        return cls(en=between.join(part.en for part in kept), fr=between.join(part.fr for part in kept))


NO_WORDS = Words(en="", fr="")

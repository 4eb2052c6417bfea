"""Coordinates as a GPS or a field form gives them: 4°06'00" S, S 4 06.5, 4.11S."""

import re

_WORDS = {"nord": "n", "north": "n", "sud": "s", "south": "s", "est": "e", "east": "e", "ouest": "w", "west": "w"}
_SIDES = _WORDS | {"o": "w"} | {letter: letter for letter in "nsew"}
_NUMBER, _SIDE = r"\d{1,3}(?:[.,]\d+)?", "|".join(_SIDES)
_PRIME = r"['`\u00b4\u2018\u2019\u2032]"
_DEGREES, _MINUTES = r"(?:[°\u00ba\u02da*]|deg|d|o(?= ?\d))", rf"(?:{_PRIME}|min|m)"
# In 4d06m00s the last letter is seconds, and in 4°06'00s it is south.
_SECONDS = rf"(?:{_PRIME} ?{_PRIME}|[\"\u201d\u2033]|sec|(?(letters)s|(?!)))"
_ANGLE = re.compile(
    rf"(?P<before>{_SIDE})? ?(?P<sign>[-+\u2212])? ?(?P<degrees>{_NUMBER})(?: ?{_DEGREES})?"
    rf"(?:[ :]?(?<!\d)(?P<minutes>{_NUMBER})(?: ?(?P<letters>(?=m))?{_MINUTES})?"
    rf"(?:[ :]?(?<!\d)(?P<seconds>{_NUMBER})(?: ?{_SECONDS})?)?)?"
    rf" ?(?P<after>{_SIDE})?"
)


def parse_degrees(text: str, sides: str) -> float | None:
    """`sides` is "ns" or "ew". None if the text is no angle, is of the other axis, or contradicts itself."""
    if not (match := _ANGLE.fullmatch(" ".join(text.lower().split()))):
        return None
    parts = [part.replace(",", ".") for part in match.group("degrees", "minutes", "seconds") if part]
    side = "".join(_SIDES[word] for word in match.group("before", "after") if word)
    minus, plus = match["sign"] in ("-", "\u2212"), match["sign"] == "+"
    if side not in ("", *sides) or (minus and side == sides[0]) or (plus and side == sides[1]):
        return None
    # "4 106" is more likely a damaged decimal than degrees and minutes.
    if len(parts) == 2 and not side and re.fullmatch(r"[^a-z°]?[\d .,]+", text):
        return None
    if any("." in part for part in parts[:-1]) or any(float(part) >= 60 for part in parts[1:]):
        return None
    size = sum(float(part) / 60**place for place, part in enumerate(parts))
    return -size if minus or side == sides[1] else size

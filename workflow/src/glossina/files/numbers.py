"""Numbers as people write them: decimal commas, thousands separators, "2007.0"."""

import re
from collections.abc import Iterable

_AMBIGUOUS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_SHAPE = str.maketrans("0123456789", "1" * 10)
_OTHER = {".": ",", ",": "."}


def _pattern(decimal: str) -> re.Pattern[str]:
    whole = rf"\d*|[1-9]\d{{0,2}}(?:[{_OTHER[decimal]} '\u2019]\d{{3}})+"
    return re.compile(rf"([+-]?)({whole})(?:[{decimal}](\d*))?([eE][+-]?\d{{1,3}})?", re.ASCII)


_PATTERNS = {mark: _pattern(mark) for mark in _OTHER}


def parse(text: str, decimal: str) -> float | None:
    match = _PATTERNS[decimal].fullmatch(text.replace("\u2212", "-"))
    if not match or not (match[2] or match[3]):
        return None
    return float(f"{match[1]}{re.sub(r'[^0-9]', '', match[2]) or 0}.{match[3] or 0}{match[4] or ''}")


def is_ambiguous(text: str) -> bool:
    """Whether it could be a thousand times larger or smaller, as "1.234" can."""
    return bool(_AMBIGUOUS.fullmatch(text))


def has_round_thousands(counts: Iterable[object], decimal: str) -> bool:
    """Whether "12.000" stands beside "500": a column written to three decimals would have "500.000"."""
    texts = [text for text in counts if isinstance(text, str)]
    return any(text.endswith(f"{decimal}000") and is_ambiguous(text) for text in texts) and any(
        text.isdigit() and text.strip("0") and len(text) <= 3 for text in texts
    )


def decimal_mark(numbers: Iterable[str], whole_numbers: Iterable[str], delimiter: str | None) -> str | None:
    """A table's decimal mark, if its cells or its delimiter show it."""
    # Only a number's shape matters, and a million numbers have few shapes.
    lines = "\n" + "\n".join(text for text in numbers if "." in text or "," in text)
    for start in ("\n", "\n-", "\n+", "\n\u2212"):
        lines = lines.replace(f"{start}0", f"{start}\0")
    shapes = {shape.replace("\0", "0") for shape in set(lines.translate(_SHAPE).split("\n"))}
    shown = {
        mark
        for text in shapes
        for mark in _OTHER
        if parse(text, mark) is not None and parse(text, _OTHER[mark]) is None
    }
    if shown:
        return shown.pop() if len(shown) == 1 else None
    doubtful = {match[1] for text in whole_numbers if (match := _AMBIGUOUS.fullmatch(text)) and text[-3:] != "000"}
    if delimiter == ",":
        return None if "." in doubtful else "."
    # A count has no fraction, so the mark in "12.345" people separates thousands.
    return _OTHER[doubtful.pop()] if len(doubtful) == 1 else None


def is_number(cell: str | float) -> bool:
    return isinstance(cell, float) or any(parse(cell, mark) is not None for mark in _OTHER)

"""A user's settings as they were meant, going by the defaults: one value for a list, 1e3, and a doubtful 1.000."""

import re
from typing import Any

from glossina.base.documents import Document, KeyPath, complaint
from glossina.files.numbers import is_ambiguous
from glossina.files.yaml_file import Written

_EXPONENT = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)[eE][+-]?\d{1,3}")
_AMOUNT = re.compile(r"wtp|budget|people|cost")
_LIKE_THE_DRAW, _SHAPES = ("value", "mean", "sd", "lower", "upper"), ("shape", "alpha", "beta", "rate")


def as_meant(document: Document, defaults: dict[str, Any]) -> dict[str, Any]:
    def read(value: Any, default: Any, path: KeyPath) -> Any:
        if isinstance(value, dict):
            below = defaults if len(path) == 2 and path[0] == "areas" else default
            return {key: read(child, _default_of(key, below), (*path, str(key))) for key, child in value.items()}
        is_list = isinstance(default, list) or (path == ("report", "figure_zones") and value != "all")
        if is_list and isinstance(value, str | int | float):
            value = value.split(", ") if isinstance(value, str) else [value]
        if isinstance(value, list):
            usual = default[-1] if isinstance(default, list) and default else None
            return [read(child, usual, (*path, str(at))) for at, child in enumerate(value)]
        # `--config` gives numbers as text.
        text = value.text if isinstance(value, Written) else value if isinstance(value, str) else ""
        if is_ambiguous(text) and "." in text and _may_be_thousands(text, default, path):
            small = f"{float(text):g}" if text.endswith("0") else f"{text}0"
            expected = f"{text.replace('.', '')} if the point separates thousands, or else {small}"
            raise complaint([document], path, f"is {text}, which can be read in two ways; expected {expected}.")
        return float(value) if isinstance(value, Written) or _EXPONENT.fullmatch(text) else value

    return dict(read(document.values, defaults, ()))


def _default_of(key: Any, parent: Any) -> Any:
    if key in _LIKE_THE_DRAW and (not isinstance(parent, dict) or ("distribution" in parent and key not in parent)):
        return parent
    return parent.get(key) if isinstance(parent, dict) else None


def _may_be_thousands(text: str, default: Any, path: KeyPath) -> bool:
    """If that is nearer the default, or if nobody would write such a quantity with a last decimal of 0."""
    if path[-1] in _SHAPES:
        return False
    if isinstance(default, dict):
        given = [default.get(key) for key in ("mean", "value", "upper")]
        default = float(next(filter(None, given), default.get("shape", 1) * default.get("scale", 1)))
    if not isinstance(default, int | float) or not default:
        default = 1000 if _AMOUNT.search(" ".join(path)) else 0
    is_large = default >= 10 or (isinstance(default, int) and default > 1)
    return bool(abs(float(text)) * 1000**0.5 < default or (is_large and text.endswith("0")))

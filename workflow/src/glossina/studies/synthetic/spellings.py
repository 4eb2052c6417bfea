"""The ways in which people write one name."""

import re
from collections.abc import Callable, Iterable

import numpy as np

_ROMAN = {"1": "I", "2": "II", "3": "III", "4": "IV"}
_SHARE_RESPELT = 0.25
_RESPELLINGS: tuple[Callable[[str], str], ...] = (
    str.upper,
    str.lower,
    lambda name: f" {name.replace(' ', '  ')} ",
    lambda name: name.replace(" ", "-"),
    lambda name: name.replace("e", "é", 1),
    lambda name: re.sub(r"\b[1-4]$", lambda digit: _ROMAN[digit[0]], name),
    lambda name: re.sub(r"^(?:[MN](?=[bdgjstz])|T(?=s))(.)", lambda start: start[1].upper(), name),
)
FORMER_PROVINCES = {
    **dict.fromkeys(("Kwango", "Kwilu", "Mai-Ndombe"), "Bandundu"),
    **dict.fromkeys(("Mongala", "Nord-Ubangi", "Sud-Ubangi", "Tshuapa"), "Equateur"),
    **dict.fromkeys(("Bas-Uele", "Haut-Uele", "Tshopo"), "Orientale"),
    "Kongo-Central": "Bas-Congo",
}


def respelt(names: Iterable[str], rng: np.random.Generator) -> list[str]:
    """Some of the names in another form that normalisation undoes."""
    return [
        _RESPELLINGS[rng.integers(len(_RESPELLINGS))](name) if rng.random() < _SHARE_RESPELT else name for name in names
    ]


def mistyped(name: str) -> str:
    """A near miss that no normalisation undoes."""
    return f"{name[:3]}x{name[3:]}"

"""Each strategy's name and look, the same in the page and in the figures."""

import itertools
from collections.abc import Iterable
from dataclasses import dataclass

import xarray as xr

from glossina.appraisal.strategy_texts import strategy_labels
from glossina.report.words import INDEX, LANGUAGES, Language, read_words

# Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#332288", "#8c8c8c")
_BLUE, _ORANGE, _GREEN, _PINK, _SKY, _RED, _INDIGO, _GREY = COLOURS
# The hue follows the vector control, a darker shade is more screening, and stripes are restarted clinics.
_USUAL = {
    "mean_as": (_ORANGE, False),
    "int_as": (_RED, False),
    "max_as": (_RED, False),
    "mean_as_vc": (_SKY, False),
    "max_as_vc": (_BLUE, False),
    "mean_as_targeted_vc": (_SKY, False),
    "int_as_targeted_vc": (_BLUE, False),
    "mean_as_full_vc": (_PINK, False),
    "int_as_full_vc": (_INDIGO, False),
    "no_activity": (_GREY, False),
    "int_as_no_ps": (_GREEN, False),
    "restart_ps": (_ORANGE, True),
    "int_as_restart_ps": (_RED, True),
    "targeted_vc_restart_ps": (_SKY, True),
    "int_as_targeted_vc_restart_ps": (_BLUE, True),
    "full_vc_restart_ps": (_PINK, True),
    "int_as_full_vc_restart_ps": (_INDIGO, True),
}
_MARKS = {
    _ORANGE: ("solid", "circle"),
    _RED: ("dash", "square"),
    _SKY: ("solid", "diamond"),
    _BLUE: ("dash", "triangle-up"),
    _PINK: ("dashdot", "triangle-down"),
    _INDIGO: ("dot", "cross"),
    _GREY: ("dot", "x"),
    _GREEN: ("dashdot", "star"),
}


@dataclass(frozen=True)
class Look:
    index: int
    label: dict[Language, str]
    known: bool
    """A user's own strategy keeps the name or label that they gave it."""
    colour: str
    hatched: bool
    dash: str
    symbol: str


def looks(strategies: Iterable[str], cube: xr.Dataset | None = None) -> dict[str, Look]:
    """`cube` has the labels that the config gives."""
    own = {} if cube is None else {key: each.to_series() for key, each in strategy_labels(cube).items()}
    given = [str(name) for name in strategies]
    names = [name for name in _USUAL if name in given] + [name for name in given if name not in _USUAL]
    fills = [(colour, hatched) for hatched in (False, True) for colour in COLOURS]
    usual = {_USUAL[name] for name in names if name in _USUAL}
    spare = itertools.cycle([fill for fill in fills if fill not in usual] or fills)
    found: dict[str, Look] = {}
    for index, name in enumerate(names):
        taken = [(look.colour, look.hatched) for look in found.values()]
        colour, hatched = _USUAL[name] if name in _USUAL and _USUAL[name] not in taken else next(spare)
        labels = read_words(INDEX)[f"strategy_{name}"] if name in _USUAL else (name, name)
        usual_label = dict(zip(LANGUAGES, labels, strict=True))
        label = {each: own.get(f"label_{each}", {}).get(name) or usual_label[each] for each in LANGUAGES}
        found[name] = Look(index, label, name in _USUAL and label == usual_label, colour, hatched, *_MARKS[colour])
    return found

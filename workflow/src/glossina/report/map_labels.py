"""Names on a map, each beside its zone and clear of the others."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patheffects import withStroke

from glossina.base.types import Floats

_SIZE = 6
_AXES_WIDTH = 190
"""Points, at the least. The layout is not settled when the names are placed."""
_ANGLES = np.radians(np.arange(15, 375, 30))
_STEPS = [radius * np.array([np.cos(angle), np.sin(angle)]) for radius in (9, 17, 27, 40) for angle in _ANGLES]


def label(axes: Axes, named: Mapping[str, Floats], zones: Floats) -> None:
    """Both give centres: of the zones to name, and of all. A name goes where it hides fewest."""
    (west, east), (south, north) = axes.get_xlim(), axes.get_ylim()
    scale = _AXES_WIDTH / (east - west) * np.array([1, float(axes.get_aspect())])
    corner, centres = np.array([east - west, north - south]) * scale, (zones - [west, south]) * scale
    taken = [(at - 3, at + 3) for at in (np.array(list(named.values())) - [west, south]) * scale]
    for name, centre in named.items():
        size, free = np.array([0.58 * _SIZE * len(name) + 2, _SIZE + 2]), []
        for step in _STEPS:
            low = (centre - [west, south]) * scale + step - size * [step[0] < 0, 0.5]
            high = low + size
            if (
                (low > 0).all()
                and (high < corner).all()
                and not any((low < b).all() and (high > a).all() for a, b in taken)
            ):
                hidden = ((centres > low - 2) & (centres < high + 2)).all(axis=1).sum()
                free.append((4 * hidden + np.hypot(*step).round(), step, low))
        if free:
            _, step, low = min(free, key=lambda each: each[0])
            taken.append((low, low + size))
            line = {
                "arrowstyle": "-",
                "lw": 0.4,
                "color": "#1d2730",
                "patchA": None,
                "shrinkA": 0,
                "shrinkB": 0,
                "relpos": (step[0] < 0, 0.5),
            }
            text = axes.annotate(name, tuple(centre), step, textcoords="offset points", arrowprops=line, fontsize=_SIZE)
            text.set(ha="right" if step[0] < 0 else "left", va="center", in_layout=False)
            text.set_path_effects([withStroke(linewidth=1.6, foreground="white")])

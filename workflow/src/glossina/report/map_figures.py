"""Maps of the recommended strategies and of what they achieve."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
import shapely
import xarray as xr
from matplotlib import colormaps
from matplotlib.axes import Axes
from matplotlib.cm import ScalarMappable
from matplotlib.collections import PathCollection
from matplotlib.colors import Normalize
from matplotlib.figure import Figure
from matplotlib.patches import Patch
from matplotlib.path import Path

from glossina.appraisal.objectives import expected
from glossina.appraisal.terms import DecisionSettings
from glossina.base.names import slug
from glossina.report.countries import countries_around
from glossina.report.country_figures import blank_figure, decision_of
from glossina.report.looks import looks
from glossina.report.map_labels import label
from glossina.report.places import rings
from glossina.report.style import footnote, legend_above, paper_figure
from glossina.report.words import Language, gap_sentences, say, terms_sentence

_NO_VALUE, _BACKDROP, _EDGE, _HATCH = "#b4bac0", "#e4e8ec", "#56626d", "////"
_MOST_NAMED = 12


def map_figure(country: xr.Dataset, places: Mapping[str, Any], *, language: Language = "en", note: str = "") -> Figure:
    """The recommended strategies, their chance of elimination, and the support for and effect of an animal reservoir.

    `places` gives a Shapely outline or point, in longitude and latitude, for each zone's name; a GeoSeries will do.
    Places without results are drawn faintly.
    """
    gaps, decision = gap_sentences(language, country.attrs), decision_of(country)
    located = {slug(str(name)): place for name, place in places.items()}
    names = country["zone"].to_numpy()
    shown = [name for name in names if slug(name) in located]
    if not shown:
        return blank_figure(country, language, "no_map" if len(names) else "nothing_analysed", gaps)
    if missing := sorted(set(names) - set(shown)):
        gaps.append(say(language, "not_on_map", names=", ".join(missing)))

    zones = country.sel(zone=shown, year=decision["eot_year"])
    chosen = zones[["p_eot", "p_eot_by_variant"]].isel(strategy=zones["recommended"].argmax("strategy"))
    by_variant = chosen["p_eot_by_variant"]
    effect = by_variant.sel(variant="animals") - by_variant.sel(variant="humans")
    weight = zones["weight"].where((zones["weight"] > 0).all("variant")).sel(variant="animals")
    layers = {
        "p_eot": (chosen["p_eot"], "Blues", Normalize(0, 100), "%"),
        "animal_support": (weight, "Purples", Normalize(0, 100), "%"),
        "animal_effect": (effect, "PuOr", Normalize(-100, 100), say(language, "figure_points")),
    }
    own = [located.pop(slug(name)) for name in shown]
    shapes, others = _Shapes(own), _Shapes(list(located.values()))
    home, abroad = countries_around(own)
    # The whole country, unless the zones would be lost in it.
    whole = len(own) == 1 or not home or _extent(own) > _extent(home) / 2
    stakes = expected(country, DecisionSettings(**decision))["nmeb"].sel(zone=shown).max("strategy").to_numpy()
    foremost = np.argsort(-stakes, kind="stable")[:_MOST_NAMED]
    if len(shown) > _MOST_NAMED and stakes.any():
        foremost = foremost[stakes[foremost] > 0]
    named = {str(shown[index]): shapes.centres[index] for index in foremost}
    styles, strategies = looks(country["strategy"].to_numpy(), country), chosen["strategy"].to_numpy()

    with paper_figure(7.6, synthetic=bool(country.attrs["synthetic_data"]), language=language) as figure:
        first, *rest = figure.subplots(2, 2).flat
        for axes in (first, *rest):
            _borders(axes, home, abroad)
            others.draw(axes, np.arange(len(located)), [_BACKDROP] * len(located), edgecolor="white", size=5)
            _borders(axes, home, [], "none")
            _frame(axes, [*own, *home] if whole else own)
            if axes is first or len(shown) <= _MOST_NAMED:
                label(axes, named, shapes.centres)
        if not whole:
            _locator(first, home)
        used = [name for name in styles if name in strategies]
        handles = []
        for name in used:
            which = np.flatnonzero(strategies == name)
            fill: dict[str, Any] = (
                {"hatch": _HATCH, "edgecolor": "white"} if styles[name].hatched else {"edgecolor": _EDGE}
            )
            shapes.draw(first, which, [styles[name].colour] * len(which), **fill)
            handles.append(Patch(facecolor=styles[name].colour, linewidth=0.3, **fill))
        first.set_title(say(language, "map_strategies"), fontsize=8)
        labels = [styles[name].label[language] for name in used]
        legend_above(figure, handles, labels, ncols=2)

        for axes, (layer, (values, colours, norm, unit)) in zip(rest, layers.items(), strict=True):
            scale = ScalarMappable(norm, colormaps[colours].with_extremes(bad=_NO_VALUE))
            shapes.draw(axes, np.arange(len(own)), scale.to_rgba(np.ma.masked_invalid(100 * values.to_numpy())))
            axes.set_title(say(language, f"layer_{layer}", year=decision["eot_year"]), fontsize=8)
            figure.colorbar(scale, axes.inset_axes((0.06, -0.05, 0.88, 0.025)), orientation="horizontal", label=unit)
        grey = say(language, "figure_grey") if pd.isna(np.r_[weight, effect]).any() else ""
        some = say(language, "figure_named") if len(shown) > _MOST_NAMED else ""
        footnote(figure, [terms_sentence(language, decision), note, some, grey, *gaps])
    return figure


class _Shapes:
    def __init__(self, places: Sequence[Any]) -> None:
        self.centres = shapely.get_coordinates(shapely.point_on_surface(np.array(places, object)))
        self._paths = [
            Path.make_compound_path(*(Path(ring, closed=True) for ring in own)) if (own := rings(place)) else None
            for place in places
        ]

    def draw(
        self, axes: Axes, which: Any, colours: Any, *, edgecolor: str = _EDGE, size: int = 22, hatch: str | None = None
    ) -> None:
        outlined = np.array([self._paths[index] is not None for index in which], bool)
        colours = np.asarray(colours)
        edges: dict[str, Any] = {"edgecolors": edgecolor, "linewidths": 0.3, "hatch": hatch}
        if outlined.any():
            paths = [self._paths[index] for index in which[outlined]]
            axes.add_collection(PathCollection(paths, facecolors=colours[outlined], **edges), autolim=False)
        if not outlined.all():
            x, y = self.centres[which[~outlined]].T
            axes.scatter(x, y, size, colours[~outlined], **edges)


def _borders(axes: Axes, home: Sequence[Any], abroad: Sequence[Any], fill: str = "white") -> None:
    _Shapes(abroad).draw(axes, np.arange(len(abroad)), ["#f4f6f8"] * len(abroad), edgecolor="#cdd4da")
    _Shapes(home).draw(axes, np.arange(len(home)), [fill] * len(home), edgecolor="#1d2730")


def _locator(axes: Axes, home: Sequence[Any]) -> None:
    """The country below the map, with a box around what the map shows."""
    inset, (west, east), (south, north) = axes.inset_axes((0, -0.22, 0.2, 0.2)), axes.get_xlim(), axes.get_ylim()
    _borders(inset, home, [])
    _frame(inset, home)
    inset.plot([west, east, east, west, west], [south, south, north, north, south], color="#b3261e", lw=0.7)


def _extent(places: Sequence[Any]) -> float:
    west, south, east, north = shapely.total_bounds(places)
    return math.hypot(east - west, north - south)


def _frame(axes: Axes, places: Sequence[Any]) -> None:
    west, south, east, north = shapely.total_bounds(places)
    squeeze = math.cos(math.radians((south + north) / 2))
    up = max(0.53 * (north - south), 0.53 * (east - west) * squeeze * 0.9, 0.75)
    across = up / 0.9 / squeeze
    axes.set(xticks=[], yticks=[], aspect=1 / squeeze)
    axes.set(xlim=(west + east) / 2 + np.array([-across, across]), ylim=(south + north) / 2 + np.array([-up, up]))
    axes.spines[:].set(visible=True, color="#dde2e6")

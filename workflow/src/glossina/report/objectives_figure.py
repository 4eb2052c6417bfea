"""How many zones of each coordination take each strategy, under each objective (the supplement's Figure 13)."""

import math
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from glossina.report.country_figures import blank_figure, decision_of
from glossina.report.looks import looks
from glossina.report.style import footnote, legend_above, paper_figure
from glossina.report.words import Language, gap_sentences, number, say, terms_sentence

_ACROSS = 4


def objectives_figure(totals: xr.Dataset, *, language: Language = "en", note: str = "") -> Figure:
    """A panel for each coordination, with a bar of its zones for each objective."""
    everywhere = totals.isel(area=0)
    gaps = gap_sentences(language, {name: each.item() for name, each in everywhere.items() if not each.ndim})
    if not everywhere["zones_counted"]:
        return blank_figure(totals, language, "nothing_analysed", gaps)
    chosen: Any = totals["chosen_strategy"].transpose("zone", "objective").to_pandas()
    chosen = chosen[(chosen != "").all(axis=1)]
    areas = chosen.groupby(totals["coordination"].sel(zone=chosen.index).to_numpy())
    look = looks(np.unique(chosen), totals)
    labels = [_objective(name, language) for name in chosen.columns]
    across = min(_ACROSS, len(areas))
    down = math.ceil(len(areas) / across)
    height = 1 + 0.13 * math.ceil(len(look) / 2) + down * (0.5 + 0.13 * len(labels))
    with paper_figure(height, synthetic=bool(totals.attrs["synthetic_data"]), language=language) as figure:
        panels = figure.subplots(down, across, sharey=True, squeeze=False).ravel()
        for axes, (area, zones) in zip(panels, areas, strict=False):
            counts = zones.apply(lambda column: column.value_counts()).reindex(list(look)).fillna(0)
            for (name, own), (_, left) in zip(counts.iterrows(), (counts.cumsum() - counts).iterrows(), strict=True):
                style = {"color": look[name].colour, "hatch": "////" * look[name].hatched, "edgecolor": "white"}
                label = look[name].label[language] if axes is panels[0] else None
                axes.barh(labels, own, left=left, label=label, linewidth=0, **style)
            axes.set_title(str(area), fontsize=8)
            axes.xaxis.set_major_locator(MaxNLocator(4, integer=True))
        for axes in panels[len(areas) :]:
            axes.set_axis_off()
        panels[0].invert_yaxis()
        legend_above(figure, ncols=2)
        terms = terms_sentence(language, decision_of(totals))
        footnote(figure, [say(language, "figure_objectives"), terms, note, *gaps])
    return figure


def _objective(name: str, language: Language) -> str:
    kind, _, value = name.partition("_")
    if kind in ("wtp", "eot"):
        return say(language, f"figure_objective_{kind}", daly=number(language, float(value)), year=value)
    return say(language, f"figure_objective_{name}")

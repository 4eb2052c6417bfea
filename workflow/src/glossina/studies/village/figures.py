"""The village study's figures for a paper."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from glossina.report.style import COLOURS, DASHES, footnote, paper_figure
from glossina.report.words import Language, number
from glossina.studies.village.page import strategy_words, village_words, words
from glossina.studies.village.settings import Valuation
from glossina.studies.village.tables import (
    GDP,
    acceptability_table,
    best_by_coverage,
    best_by_threshold,
    shortlist_table,
)
from glossina.studies.village.value import ranking, treated_share

_LEVERS = {"coverage": "coverage_percent", "interval_months": "interval_months", "clear_rounds": "clear_rounds"}


def figures(
    cube: xr.Dataset, shortlist: xr.Dataset, valuation: Valuation, language: Language
) -> Iterator[tuple[str, Figure]]:
    synthetic = bool(cube.attrs["synthetic_data"])
    with paper_figure(5.6, synthetic=synthetic, language=language) as figure:
        _net_benefit(figure, cube.isel(village=0), valuation, language)
    yield "net_benefit", figure
    with paper_figure(1 + 1.35 * cube.sizes["village"], synthetic=synthetic, language=language) as figure:
        _best(figure, cube, valuation, language)
    yield "best", figure
    with paper_figure(3.3, synthetic=synthetic, language=language) as figure:
        _shortlist(figure, shortlist, valuation, language)
    yield "shortlist", figure


def _net_benefit(figure: Figure, village: xr.Dataset, valuation: Valuation, language: Language) -> None:
    panels = figure.subplots(2, 3, sharex=True, sharey=True)
    for row, share in zip(panels, (treated_share(village, valuation), 1.0), strict=True):
        for axes, wtp in zip(row, (0, valuation.wtp_daly, 3 * GDP), strict=True):
            table = ranking(village, valuation.model_copy(update={"wtp_daly": wtp, "treated_share": share}))
            cells = table[table["coverage"] > 0].drop_duplicates(["coverage", "interval_months"])
            grid = cells.pivot(index="coverage", columns="interval_months", values="net_benefit") / 1000
            limit = max(np.abs(grid.to_numpy()).max(), 1e-9)
            image = axes.imshow(grid, cmap="RdBu", vmin=-limit, vmax=limit, origin="lower", aspect="auto")
            bar = figure.colorbar(image, orientation="horizontal", aspect=25, pad=0.03)
            bar.set_label(words(language, "thousands"))
            for chosen, size, colour in ((cells[cells["tied"]], 7, "white"), (cells[cells.index == 0], 36, "#ffd21f")):
                x, y = grid.columns.get_indexer(chosen["interval_months"]), grid.index.get_indexer(chosen["coverage"])
                axes.scatter(x, y, size, colour, edgecolors="black", linewidths=0.5, clip_on=False)
            for axis, values in ((axes.xaxis, grid.columns), (axes.yaxis, 100 * grid.index)):
                places = range(len(values) - 1, -1, -(len(values) // 10 + 1))
                axis.set_ticks(places, [number(language, values[place]) for place in places])
            axes.tick_params(labelbottom=True)
            axes.set_xlabel(words(language, "interval_months"))
            axes.set_title(words(language, "panel", wtp=number(language, round(wtp)), share=round(100 * share)))
        row[0].set_ylabel(words(language, "coverage_percent"))
    footnote(figure, [f"{village_words(language, village['village'].item())}.", words(language, "heat_footnote")])


def _best(figure: Figure, cube: xr.Dataset, valuation: Valuation, language: Language) -> None:
    by_threshold, by_coverage = best_by_threshold(cube, valuation), best_by_coverage(cube, valuation)
    panels = figure.subplots(cube.sizes["village"], 4, sharex="col", squeeze=False)
    for row, name in zip(panels, cube["village"].values, strict=True):
        own = by_threshold[(by_threshold["village"] == name) & (by_threshold["wtp_daly"] > 0)]
        for axes, lever in zip(row, _LEVERS, strict=False):
            for colour, (share, table) in zip(COLOURS, own.groupby("treated_share"), strict=False):
                label = words(language, "treated", share=round(100 * share))
                _with_ties(axes, table["wtp_daly"], table, lever, colour, label)
            axes.set_xscale("log")
            axes.xaxis.set_major_formatter(lambda value, _: number(language, value))
        capped = by_coverage[by_coverage["village"] == name]
        _with_ties(row[3], 100 * capped["most_coverage"], capped, "interval_months", COLOURS[0], None)
        row[0].set_ylabel(village_words(language, name).replace(", ", ",\n"))
        for axes in row:
            axes.set_ylim(bottom=0)
            axes.yaxis.get_major_locator().set_params(integer=True, nbins=5)
    for top, bottom, title in zip(panels[0], panels[-1], [*_LEVERS.values(), "interval_months"], strict=True):
        top.set_title(words(language, title), fontsize=7.5)
        bottom.set_xlabel(words(language, "most_coverage_percent" if top is panels[0, 3] else "wtp_daly"), fontsize=6.5)
    figure.legend(*panels[0, 0].get_legend_handles_labels(), loc="outside upper left", ncols=2)
    footnote(figure, [words(language, "best_footnote", wtp=number(language, valuation.wtp_daly))])


def _with_ties(axes: Axes, x: Any, table: pd.DataFrame, lever: str, colour: str, label: str | None) -> None:
    scale = 100 if lever == "coverage" else 1
    # Without screening there is no interval and no stopping rule.
    shown = table.where((table["coverage"] > 0) | (lever == "coverage"))
    low, high = (scale * shown[f"tied_{lever}_{end}"] for end in ("min", "max"))
    axes.fill_between(x, low, high, color=colour, alpha=0.18, linewidth=0, step="mid")
    axes.plot(x, scale * shown[lever], color=colour, drawstyle="steps-mid", label=label)


def _shortlist(figure: Figure, shortlist: xr.Dataset, valuation: Valuation, language: Language) -> None:
    infected, plane, curves = figure.subplots(1, 3)
    table = shortlist_table(shortlist, valuation).set_index("strategy")
    chances = acceptability_table(shortlist, valuation).query("wtp_daly > 0")
    for index, name in enumerate(shortlist["strategy"].values):
        row, own = table.loc[name], chances[chances["strategy"] == name]
        look = {"color": COLOURS[(index - 1) % len(COLOURS)], "ls": DASHES[index and (row["clear_rounds"] - 1) % 4]}
        infected.plot(shortlist["infected"].sel(strategy=name), label=strategy_words(language, row), **look)
        curves.plot(own["wtp_daly"], own["probability"], **look)
        plane.plot([row["dalys_lower"], row["dalys_upper"]], [row["cost"] / 1000] * 2, linewidth=0.6, **look)
        plane.plot([row["dalys"]] * 2, [row["cost_lower"] / 1000, row["cost_upper"] / 1000], linewidth=0.6, **look)
        plane.plot(row["dalys"], row["cost"] / 1000, "o", color=look["color"], markersize=4)
    infected.set(xlabel=words(language, "year"), ylim=(0, None))
    plane.set(xlabel=words(language, "dalys"), ylabel=words(language, "cost_thousands"), xlim=(0, None), ylim=(0, None))
    curves.set(xlabel=words(language, "wtp_daly"), xscale="log", ylim=(0, 1))
    for axes, title in ((infected, "infected"), (plane, "plane"), (curves, "acceptability")):
        axes.set_title(words(language, title), fontsize=7)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda value, _: number(language, round(value, 9)))
    title = village_words(language, shortlist.attrs["village"])
    figure.legend(loc="outside lower center", ncols=3, fontsize=7, title=title)

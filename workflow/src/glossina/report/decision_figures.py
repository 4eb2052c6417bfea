"""A zone's value for money."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba_array
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from glossina.decision import icer_table
from glossina.report.looks import Look, looks
from glossina.report.style import amounts, footnote, paper_figure
from glossina.report.words import INDEX, Language, read_words, say, terms_sentence
from glossina.report.zone_figures import cautions, line_style, strategy_legend

_MARKERS = {
    "circle": "o",
    "square": "s",
    "diamond": "D",
    "triangle-up": "^",
    "triangle-down": "v",
    "cross": "P",
    "x": "X",
    "star": "*",
}


def decision_figure(outcomes: xr.Dataset, information: xr.Dataset, *, language: Language = "en") -> Figure:
    """A zone's cost-effectiveness plane, acceptability curves and heat map, and its value of information."""
    styles = looks(outcomes["strategy"].to_numpy(), outcomes)
    with paper_figure(7.0, synthetic=bool(outcomes.attrs["synthetic_data"]), language=language) as figure:
        plane, curves, heat, value = figure.subplots(2, 2).flat
        _plane(plane, outcomes, information, styles, language)
        _curves(curves, information, styles, language)
        _heat_map(heat, information, styles, language)
        _value_of_information(value, information, language)
        handles = [Line2D([], [], marker=_MARKERS[look.symbol], ms=4, **line_style(look)) for look in styles.values()]
        strategy_legend(figure, handles, styles, information, language)
        notes = [terms_sentence(language, information.attrs), say(language, "figure_decision")]
        footnote(figure, notes + cautions(language, outcomes))
    return figure


def _plane(
    axes: Axes, outcomes: xr.Dataset, information: xr.Dataset, styles: dict[str, Look], language: Language
) -> None:
    runs = outcomes[["cost", "dalys"]].sel({name: information.attrs[name] for name in ("horizon", "discount_rate")})
    table = icer_table(runs["cost"].load(), runs["dalys"].load(), information.attrs["comparator"])
    frontier = table[table["status"].isin(["minimum_cost", "efficient"])]
    axes.axhline(0, color="#cccccc", linewidth=0.6)
    axes.axvline(0, color="#cccccc", linewidth=0.6)
    axes.plot(frontier["dalys_averted"], frontier["delta_cost"] / 1000, color="#6b7680", linewidth=0.9)
    for row in table.itertuples():
        look = styles[row.strategy]
        axes.plot(row.dalys_averted, row.delta_cost / 1000, _MARKERS[look.symbol], color=look.colour)
    axes.set(
        title=say(language, "plane"), xlabel=say(language, "q_dalys_averted"), ylabel=say(language, "extra_thousands")
    )
    amounts(axes.xaxis, language)
    amounts(axes.yaxis, language, 5)


def _curves(axes: Axes, information: xr.Dataset, styles: dict[str, Look], language: Language) -> None:
    curves = information.sel(wtp_eot=information.attrs["wtp_eot"])
    for name, look in styles.items():
        axes.plot(curves["wtp_daly"], 100 * curves["p_optimal"].sel(strategy=name), **line_style(look))
    axes.plot(curves["wtp_daly"], 100 * curves["frontier_probability"], "k.", ms=3)
    axes.set(title=say(language, "figure_acceptability"), xlabel=say(language, "wtp_daly"), ylabel="%", ylim=(-2, 102))
    amounts(axes.xaxis, language)


def _heat_map(axes: Axes, information: xr.Dataset, styles: dict[str, Look], language: Language) -> None:
    grid = information[["optimal", "frontier_probability"]].transpose(..., "wtp_eot", "wtp_daly")
    best = grid["optimal"].to_numpy().argmax(axis=0)
    colours = to_rgba_array([styles[name].colour for name in grid["strategy"].to_numpy()])[best]
    colours[..., :3] = 1 - (1 - colours[..., :3]) * (0.2 + 0.8 * grid["frontier_probability"].to_numpy()[..., None])
    daly, eot = np.meshgrid(grid["wtp_daly"], grid["wtp_eot"])
    axes.pcolormesh(daly, eot, colours, shading="nearest", rasterized=True)
    # A faint colour is hard to match with the legend, so each region carries its strategy's mark.
    for index in np.unique(best):
        cells = np.argwhere(best == index)
        middle = tuple(cells[((cells - cells.mean(axis=0)) ** 2).sum(axis=1).argmin()])
        look = styles[str(grid["strategy"][index].item())]
        axes.plot(daly[middle], eot[middle], _MARKERS[look.symbol], color=look.colour, mec="white", ms=7, clip_on=False)
    axes.set(
        title=say(language, "figure_heat_map"),
        xlabel=say(language, "wtp_daly"),
        ylabel=say(language, "figure_per_point"),
    )
    amounts(axes.xaxis, language)
    amounts(axes.yaxis, language, 5)


def _value_of_information(axes: Axes, information: xr.Dataset, language: Language) -> None:
    table = information[["evppi", "evppi_se"]].to_dataframe().dropna(subset="evppi").sort_values("evppi") / 1000
    # From the top: the inputs, all of them together, and then what also owes to chance.
    wider = [name for name in ("everything", "current_infection", "all_parameters") if name in table.index]
    table, known = table.loc[[*wider, *table.index.drop(wider)]], read_words(INDEX)
    keys = [f"bar_{name}" if f"bar_{name}" in known else f"group_{name}" for name in table.index]
    labels = [say(language, key) if key in known else name for key, name in zip(keys, table.index, strict=True)]
    axes.barh(
        range(len(table)), table["evppi"], 0.25, xerr=2 * table["evppi_se"], color="#8c99a5", error_kw={"lw": 0.7}
    )
    axes.set(title=say(language, "figure_information"), xlabel=say(language, "thousands"), yticks=[], xlim=0)
    axes.set_ylim(-0.5, len(table))
    for row, label in enumerate(labels):
        axes.text(0.01, row + 0.22, label, transform=axes.get_yaxis_transform(), fontsize=6.5)
    amounts(axes.xaxis, language)

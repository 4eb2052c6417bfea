"""A zone's fit and its projections."""

from collections.abc import Iterable
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from glossina.appraisal.status import misfits
from glossina.report.fit_detail import SCREENING, densities, observed_cases, parameter_draws, predicted_cases
from glossina.report.looks import COLOURS, Look, looks
from glossina.report.style import amounts, footnote, legend_above, paper_figure, years
from glossina.report.words import Language, say
from glossina.transmission.variants import VARIANTS

_SOURCES = dict(zip(("prior", *VARIANTS), ("#cdd4da", COLOURS[0], *COLOURS[5:]), strict=False))
_PARAMETERS = ("R0", "r", "k1", "u")
_LINES = {"solid": "-", "dash": "--", "dashdot": "-.", "dot": ":"}


def fit_figure(*posteriors: xr.DataTree, outcomes: xr.Dataset | None = None, language: Language = "en") -> Figure:
    """A zone's cases against the fit of each variant, and prior against posterior for the main parameters.

    With the zone's `outcomes`, the recent counts that the model does not explain are marked.
    """
    fits, first = {str(fit.attrs["variant"]): fit for fit in posteriors}, posteriors[0]
    observed, draws = observed_cases(first), parameter_draws(fits)
    with paper_figure(4.4, synthetic=bool(first.attrs["synthetic_data"]), language=language) as figure:
        grid = figure.add_gridspec(2, len(_PARAMETERS), height_ratios=[2, 1])
        for column, screening in enumerate(SCREENING):
            axes = figure.add_subplot(grid[0, 2 * column : 2 * column + 2])
            axes.bar(observed["year"], observed[screening], color=_SOURCES["prior"], label=say(language, "data"))
            for index, year in enumerate(observed.loc[observed[screening].isna(), "year"]):
                label = None if index else say(language, "not_recorded")
                axes.axvspan(year - 0.5, year + 0.5, fill=False, hatch="///", color="#dde2e6", lw=0, label=label)
            for index, (variant, fit) in enumerate(fits.items()):
                when, lower, median, upper = predicted_cases(fit, screening)
                shifted, colour = when + 0.36 * (index - (len(fits) - 1) / 2), _SOURCES[variant]
                axes.vlines(shifted, lower, upper, color=colour, linewidth=0.9)
                axes.plot(
                    shifted, median, "oDs^"[index], ms=2.2, color=colour, label=say(language, f"variant_{variant}")
                )
            far = _unexplained(outcomes, screening, observed)
            if len(far):
                axes.plot(far["year"], far[screening], "X", ms=6, color="#b3261e", label=say(language, "figure_misfit"))
            axes.set_title(
                say(language, "about_place", place=first.attrs["zone"], text=say(language, f"fit_{screening}").lower())
            )
            years(axes.xaxis)
            amounts(axes.yaxis, language)
            axes.set_ylim(0, max(1, axes.get_ylim()[1]))
            if column or len(far) or observed[screening].isna().any():
                axes.legend()

        for column, name in enumerate(name for name in _PARAMETERS if name in draws):
            axes = figure.add_subplot(grid[1, column])
            edges, shares = densities(draws[name])
            middles = (edges[1:] + edges[:-1]) / 2
            axes.fill_between(middles, shares.pop("prior"), color=_SOURCES["prior"], linewidth=0)
            for variant, share in shares.items():
                axes.plot(middles, share, "-" if variant == VARIANTS[0] else "--", color=_SOURCES[variant])
            axes.set(yticks=[], ylim=0, title=name)
            axes.spines["left"].set_visible(False)
            amounts(axes.xaxis, language, 3)
        meanings = ". ".join(
            f"{name}, {say(language, f'parameter_{name}').lower()}" for name in _PARAMETERS if name in draws
        )
        statuses = [fit.attrs["status"] for fit in posteriors]
        footnote(figure, [say(language, "figure_fit"), f"{meanings}.", *doubts(language, statuses)])
    return figure


def _unexplained(outcomes: xr.Dataset | None, screening: str, observed: pd.DataFrame) -> pd.DataFrame:
    if outcomes is None or "data_year" not in outcomes.dims:
        return observed[:0]
    return observed[outcomes[f"misfit_{screening}"].to_numpy()]


def projection_figure(
    outcomes: xr.Dataset, information: xr.Dataset | None = None, *, language: Language = "en"
) -> Figure:
    """A zone's infections, detected cases, chance of elimination and costs, by year and strategy.

    Without `information` it shows every year, and every strategy has a band.
    """
    styles = looks(outcomes["strategy"].to_numpy(), outcomes)
    shown, banded, bands = outcomes, set(styles), "figure_every_band"
    if information is not None:
        shown = outcomes.sel(year=slice(max(information.attrs["horizon"], information.attrs["eot_year"])))
        banded, bands = {information.attrs["comparator"], information.attrs["recommended"]}, "figure_bands"
    panels = {"new_infections": "people_a_year", "cases_reported": "people_a_year", "cost": "thousands_a_year"}
    with paper_figure(5.2, synthetic=bool(outcomes.attrs["synthetic_data"]), language=language) as figure:
        *yearly, chance = figure.subplots(2, 2).flat
        for axes, (quantity, unit) in zip(yearly, panels.items(), strict=True):
            for name, look in styles.items():
                values = shown[f"yearly_{quantity}"].sel(strategy=name).to_pandas() / (
                    1000 if quantity == "cost" else 1
                )
                axes.plot(values["mean"], **line_style(look))
                if name in banded:
                    axes.fill_between(
                        values.index, values["lower"], values["upper"], color=look.colour, alpha=0.18, lw=0
                    )
            axes.set(title=say(language, f"chart_{quantity}"), ylabel=say(language, unit), ylim=0)
        for name, look in styles.items():
            eliminated = outcomes["eot_year"].sel(strategy=name).to_numpy()[:, None] <= outcomes["year"].to_numpy()
            chance.plot(outcomes["year"], 100 * np.mean(eliminated, axis=0), **line_style(look))
        chance.set(title=say(language, "chart_p_eot"), ylabel="%", ylim=(-2, 102))
        for axes in (*yearly, chance):
            years(axes.xaxis)
            amounts(axes.yaxis, language, 6)
        handles = [Line2D([], [], **line_style(look)) for look in styles.values()]
        strategy_legend(figure, handles, styles, outcomes if information is None else information, language)
        footnote(figure, [say(language, bands), *cautions(language, outcomes)])
    return figure


def line_style(look: Look) -> dict[str, Any]:
    return {"color": look.colour, "linestyle": _LINES[look.dash]}


def strategy_legend(
    figure: Figure, handles: list[Line2D], styles: dict[str, Look], information: xr.Dataset, language: Language
) -> None:
    def label(name: str) -> str:
        roles = [
            say(language, f"figure_{role}")
            for role in ("comparator", "recommended")
            if information.attrs.get(role) == name
        ]
        return styles[name].label[language] + (f" ({', '.join(roles)})" if roles else "")

    title = {"title": information.attrs["zone"], "title_fontproperties": {"weight": "bold", "size": 9}}
    legend_above(figure, handles, map(label, styles), ncols=2, **title)


def doubts(language: Language, statuses: Iterable[str]) -> list[str]:
    return [say(language, "caution_not_converged")] if set(statuses) != {"converged"} else []


def cautions(language: Language, outcomes: xr.Dataset) -> list[str]:
    assumed = [say(language, "caution_coverage_assumed")] if outcomes["coverage_assumed"].any() else []
    unexplained = [say(language, f"caution_{each.kind}", **each.values) for each in misfits(outcomes)[:1]]
    return unexplained + doubts(language, [outcomes.attrs["fit_status"]]) + assumed

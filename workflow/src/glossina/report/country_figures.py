"""The country's totals, and what a budget can buy."""

import json
from collections.abc import Mapping
from typing import Any

import xarray as xr
from matplotlib.figure import Figure

from glossina.appraisal.budget import plan_totals
from glossina.appraisal.terms import DecisionSettings
from glossina.report.looks import COLOURS
from glossina.report.overview import COSTS
from glossina.report.style import amounts, footnote, legend_above, paper_figure, years
from glossina.report.words import GAPS, Language, gap_sentences, say, terms_sentence

_PLANS = {"status_quo": ("status_quo", "#38424c", "--"), "recommended": ("figure_plan", COLOURS[0], "-")}
_PAST = {
    "cases_reported": ("model", "#38424c", "-"),
    "cases_detected": ("detected", COLOURS[0], "-"),
    "deaths_undetected": ("undetected", COLOURS[5], "--"),
    "false_positives": ("false_positives", COLOURS[2], ":"),
}
_MARKS: dict[str, dict[str, Any]] = {
    "figure_best_plans": {"marker": "o", "ms": 2.5, "lw": 0.8, "ds": "steps-post"},
    "status_quo": {"marker": "s", "ms": 6, "lw": 0, "color": "#38424c"},
    "figure_plan": {"marker": "*", "ms": 10, "lw": 0, "color": COLOURS[5]},
    "figure_budget_plan": {"marker": "D", "ms": 7, "lw": 0, "color": COLOURS[2], "mfc": "none"},
}


def totals_figure(totals: xr.Dataset, *, area: str | None = None, language: Language = "en", note: str = "") -> Figure:
    """Infections, zones without transmission and costs by year, for all zones or for the coordination `area`."""
    own, decision = totals.sel(area=area) if area else totals.isel(area=0), decision_of(totals)
    gaps = gap_sentences(language, _named(own))
    if not own["zones_counted"]:
        return blank_figure(totals, language, "nothing_analysed", gaps)
    own = own.sel(year=slice(max(decision["horizon"], decision["eot_year"])))
    with paper_figure(3.1, synthetic=bool(totals.attrs["synthetic_data"]), language=language) as figure:
        infections, zones, costs = figure.subplots(1, 3)
        for axes, name in ((infections, "yearly_new_infections"), (zones, "zones_eot")):
            for objective, (label, colour, dash) in _PLANS.items():
                values = own[name].sel(objective=objective).to_pandas()
                axes.plot(values["mean"], dash, color=colour, label=say(language, label) if axes is zones else None)
                axes.fill_between(values.index, values["lower"], values["upper"], color=colour, alpha=0.16, lw=0)
            axes.set(title=say(language, f"chart_{name.removeprefix('yearly_')}"), ylim=0)

        millions = own[[f"yearly_{name}" for name in ("cost", *COSTS)]].sel(statistic="mean") / 1e6
        below = 0.0
        for name, colour in zip(COSTS, COLOURS, strict=False):
            values = millions[f"yearly_{name}"].sel(objective="recommended").to_numpy()
            costs.bar(own["year"], values, bottom=below, color=colour, label=say(language, f"q_{name}"))
            below = below + values
        costs.plot(
            own["year"], millions["yearly_cost"].sel(objective="status_quo"), "--", color=_PLANS["status_quo"][1]
        )
        costs.set(title=say(language, "chart_costs"), ylabel=say(language, "figure_millions"), ylim=0)
        for axes in (infections, zones, costs):
            years(axes.xaxis)
            amounts(axes.yaxis, language, 5)
        legend_above(figure, ncols=3, title=area)
        footnote(figure, [say(language, "figure_totals"), terms_sentence(language, decision), note, *gaps])
    return figure


def past_figure(totals: xr.Dataset, *, area: str | None = None, language: Language = "en") -> Figure:
    """Real and modelled cases by year of the data, and the detected, the undetected and the false positives."""
    own = totals.sel(area=area) if area else totals.isel(area=0)
    gaps = gap_sentences(language, _named(own))
    if not own["zones_counted"] or "data_year" not in own.dims:
        return blank_figure(totals, language, "nothing_analysed", gaps)
    with paper_figure(3.1, synthetic=bool(totals.attrs["synthetic_data"]), language=language) as figure:
        reported, parts = figure.subplots(1, 2)
        real, whole = own["observed_cases"].to_series(), own["zones_unrecorded"].to_numpy() == 0
        for kept, label, hatch in ((whole, "data", None), (~whole, "figure_past_incomplete", "///")):
            if kept.any():
                style: dict[str, Any] = {"color": "#cdd4da", "hatch": hatch, "edgecolor": "white", "lw": 0}
                reported.bar(real.index[kept], real[kept], label=say(language, label), **style)
        for name, (label, colour, dash) in _PAST.items():
            axes, values = reported if name == "cases_reported" else parts, own[f"past_{name}"].to_pandas()
            axes.plot(values["mean"], dash, color=colour, label=say(language, f"figure_past_{label}"))
            axes.fill_between(values.index, values["lower"], values["upper"], color=colour, alpha=0.16, lw=0)
        reported.set_title(say(language, "figure_past_cases"))
        parts.set_title(say(language, "figure_past_model"))
        for axes in (reported, parts):
            axes.set(ylim=0, ylabel=say(language, "people_a_year"))
            years(axes.xaxis)
            amounts(axes.yaxis, language, 5)
        legend_above(figure, ncols=3, title=area)
        footnote(figure, [say(language, "figure_past"), *gaps])
    return figure


def budget_figure(
    budget: xr.Dataset, *, country: xr.Dataset | None = None, language: Language = "en", note: str = ""
) -> Figure:
    """The most DALYs averted, zones without transmission and net benefit for each total cost.

    With the `country` cube, the status quo, the recommended plan and any plan for a budget are marked.
    """
    gaps, decision = gap_sentences(language, budget.attrs), decision_of(budget)
    if "maximise" not in budget.coords:
        return blank_figure(budget, language, "nothing_analysed", gaps)
    marked = {} if country is None else _marked_plans(budget, country)
    with paper_figure(3.0, synthetic=bool(budget.attrs["synthetic_data"]), language=language) as figure:
        gains = budget["maximise"].to_numpy()
        for axes, gain in zip(figure.subplots(1, len(gains), squeeze=False).flat, gains, strict=True):
            series = {"figure_best_plans": budget.sel(maximise=gain)} | marked
            for name, plans in series.items():
                label = say(language, name) if gain == gains[0] else None
                axes.plot(
                    plans["cost"] / 1e6, plans[gain] / (1e6 if gain == "nmeb" else 1), label=label, **_MARKS[name]
                )
            unit = say(language, "figure_millions" if gain == "nmeb" else f"unit_{gain}")
            axes.set(xlabel=say(language, "total_millions"), ylabel=unit)
            axes.set_title(say(language, "chart_zones_eot" if gain == "zones_eot" else f"q_{gain}"))
            amounts(axes.xaxis, language)
            amounts(axes.yaxis, language, 5)
        legend_above(figure, ncols=4)
        footnote(figure, [say(language, "figure_budget"), terms_sentence(language, decision), note, *gaps])
    return figure


def _named(area: xr.Dataset) -> dict[str, str]:
    return {name: area[name].item() for name in (f"zones_{status}" for status in GAPS) if name in area}


def _marked_plans(budget: xr.Dataset, country: xr.Dataset) -> dict[str, xr.Dataset]:
    flags = {"status_quo": "is_comparator", "figure_plan": "recommended"}
    choices = {name: country["strategy"][country[flag].argmax("strategy")] for name, flag in flags.items()}  # type: ignore[index]
    if "plan_strategy" in budget:
        choices["figure_budget_plan"] = budget["plan_strategy"]
    terms = DecisionSettings(**decision_of(budget))
    return {name: plan_totals(choice.reset_coords(drop=True), country, terms) for name, choice in choices.items()}


def decision_of(cube: xr.Dataset) -> Mapping[str, Any]:
    """The decision's settings, as a national cube records them."""
    settings = json.loads(cube.attrs["settings"])
    return dict(settings.get("decision") or settings["settings"])


def blank_figure(cube: xr.Dataset, language: Language, why: str, gaps: list[str]) -> Figure:
    with paper_figure(1.8, synthetic=bool(cube.attrs["synthetic_data"]), language=language) as figure:
        figure.text(0.01, 0.7, say(language, why))
        figure.add_subplot().set_axis_off()
        footnote(figure, gaps)
    return figure

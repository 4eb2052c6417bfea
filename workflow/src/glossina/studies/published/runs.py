"""From a zone's valued runs to the rows of the papers' result tables."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace

import numpy as np
import pandas as pd
import xarray as xr

from glossina.appraisal.terms import DecisionSettings
from glossina.decision import acceptability
from glossina.studies.published.cells import LIMITS, Line
from glossina.studies.published.figures import Figure, Key, icer_figures, key_of, premium_figures
from glossina.studies.published.results import AS_PUBLISHED, ResultTable


def printed_quantities(plain: xr.Dataset) -> dict[str, xr.DataArray]:
    """Over (strategy, run), from the undiscounted outcomes at one horizon."""
    return {
        "cases_reported": plain["cases_reported"],
        "deaths_undetected": plain["deaths_undetected"],
        "cases_total": plain["cases_reported"] + plain["deaths_undetected"],
        "deaths_detected": plain["deaths_treated"],
        "yld_years": plain["yld"],
        "yll_years": plain["yll"],
        "dalys": plain["dalys"],
        "as_cost_thousand_usd": plain["cost_active_screening"] / 1e3,
        "ps_cost_thousand_usd": plain["cost_passive_screening"] / 1e3,
        "vc_cost_thousand_usd": plain["cost_vector_control"] / 1e3,
        "treatment_cost_thousand_usd": plain["cost_treatment"] / 1e3,
        "total_cost_thousand_usd": plain["cost"] / 1e3,
        "cases": plain["cases_reported"],
        "deaths": plain["deaths_undetected"] + plain["deaths_treated"],
    }


def run_figures(
    table: ResultTable, outcomes: xr.Dataset, settings: DecisionSettings, wtps: Sequence[float]
) -> dict[Key, Figure]:
    totals = outcomes[[name for name in outcomes if "horizon" in outcomes[name].dims]]
    totals = totals.sel(horizon=settings.horizon, drop=True).reset_coords(drop=True).astype(float)
    plain, discounted = (totals.sel(discount_rate=rate, drop=True) for rate in (0, settings.discount_rate))
    eot_year = outcomes["eot_year"].reset_coords(drop=True)
    samples = discounted[["cost", "dalys"]].assign(eliminated=(eot_year <= settings.eot_year).astype(float))

    def extra(values: xr.DataArray) -> xr.DataArray:
        return values - values.sel(strategy=table.comparator, drop=True)

    runs = printed_quantities(plain) | {
        "dalys_averted": extra(-plain["dalys"]),
        "cost_difference_thousand_usd": extra(plain["cost"]) / 1e3,
        "eot_year": eot_year,
        "eot_2030_probability": samples["eliminated"],
        "discounted_dalys_averted": extra(-samples["dalys"]),
        "discounted_cost_difference_usd": extra(samples["cost"]),
        "discounted_dalys": samples["dalys"],
        "discounted_cost_thousand_usd": samples["cost"] / 1e3,
        "discounted_cost_difference_thousand_usd": extra(samples["cost"]) / 1e3,
        "eot_probability_percent": 100 * samples["eliminated"],
        "eot_probability_gain_points": 100 * extra(samples["eliminated"]),
    }
    names = [str(name) for name in samples["strategy"].to_numpy()]
    figures: dict[Key, Figure] = icer_figures(samples, table.comparator)
    for quantity, values in runs.items():
        for name in names:
            figure = Figure.of(values.sel(strategy=name).to_numpy())
            figures[name, quantity, None] = Figure(figure.mean) if "probability" in quantity else figure
    if table.preset != AS_PUBLISHED:
        return figures | (premium_figures(samples.expand_dims("case"), table.comparator, wtps)[0] if wtps else {})
    for (name, wtp), row in _acceptability(samples, wtps).iterrows():
        figures[name, "probability_optimal", wtp] = Figure(row["probability"], status="preferred" * row["optimal"])
    return figures


def _acceptability(samples: xr.Dataset, wtps: Sequence[float]) -> pd.DataFrame:
    curve = acceptability(samples, wtp_daly=list(wtps))
    return curve[["probability", "optimal"]].to_dataframe(["strategy", "wtp_daly"])


def in_printed_layout(printed: Sequence[Line], figures: Mapping[Key, Figure]) -> pd.DataFrame:
    return pd.DataFrame([_as_printed(line, figures.get(key_of(line), Figure())) for line in printed])


def _as_printed(line: Line, figure: Figure) -> dict[str, object]:
    if line["status"] == "comparator":
        figure = Figure(status="comparator") if np.isfinite(figure.mean) else figure
    elif not any(line[name] or name in line.get("bound", "") for name in LIMITS) and line["mean"]:
        figure = replace(figure, lower=np.nan, upper=np.nan)
    keys = ("region", "zone", "strategy", "quantity", "wtp_usd_per_daly")
    return {key: line[key] for key in keys if key in line} | asdict(figure)

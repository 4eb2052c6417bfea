"""A zone's results from our own runs: DRC Tables 24 to 27, and the 2021 study's Tables 3 and S13 to S15."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, replace

import numpy as np
import pandas as pd
import xarray as xr

from glossina.appraisal.terms import DecisionSettings
from glossina.decision import acceptability
from glossina.studies.published import tolerances as _tolerances
from glossina.studies.published.cells import LIMITS, Cell, Line, Slip, estimate, judge_estimate
from glossina.studies.published.figures import (
    Figure,
    Key,
    icer_figures,
    key_of,
    premium_figures,
    quantity_of,
    thresholds,
)
from glossina.studies.published.layouts import Layout, on_data
from glossina.studies.published.results import AS_PUBLISHED, ResultTable
from glossina.studies.verdicts import Row

_REFITTED = "From our own fit of your data, which need not be the paper's extract. The cause has not been traced."
_CAUTIONS = {
    "not_converged": "The fit has not converged.",
    "coverage_assumed": "The case coverage of vector control is not published, and is assumed.",
    "inputs_not_printed": "The study prints no head counts or river length for this zone; ours are from your tables.",
}


def outcome_layout(
    table: ResultTable, outcomes: xr.Dataset | str, settings: DecisionSettings, synthetic: bool
) -> Layout:
    """In place of the zone's `outcomes` cube, the reason why it has none."""
    printed = table.lines
    if isinstance(outcomes, str):
        figures, missing, cautions = {}, outcomes, []
    else:
        figures, missing = _figures(table, outcomes, settings, thresholds(printed)), ""
        applies = {
            "not_converged": outcomes.attrs["fit_status"] != "converged",
            "coverage_assumed": outcomes["coverage_assumed"].any(),
            "inputs_not_printed": table.zone == "Sia",
        }
        cautions = [name for name in _CAUTIONS if applies[name]]
    reason = " ".join([_REFITTED, *(_CAUTIONS[name] for name in cautions)])
    rows = [on_data(row, synthetic, missing) for row in _rows(table, printed, figures, reason)]
    ours = pd.DataFrame([_as_printed(line, figures.get(key_of(line), Figure())) for line in printed])
    return Layout(table.title, table.file, table.zone, ours, pd.DataFrame(printed), rows, missing, cautions)


def _as_printed(line: Line, figure: Figure) -> dict[str, object]:
    if line["status"] == "comparator":
        figure = Figure(status="comparator") if np.isfinite(figure.mean) else figure
    elif not any(line[name] or name in line.get("bound", "") for name in LIMITS) and line["mean"]:
        figure = replace(figure, lower=np.nan, upper=np.nan)
    keys = ("region", "zone", "strategy", "quantity", "wtp_usd_per_daly")
    return {key: line[key] for key in keys if key in line} | asdict(figure)


def _rows(table: ResultTable, printed: Sequence[Line], figures: Mapping[Key, Figure], reason: str) -> Iterator[Row]:
    offset = {line["quantity"]: line["mean"] for line in printed if line["strategy"] == table.comparator}
    for line in printed:
        quantity, figure = line["quantity"], figures.get(key_of(line))
        why = reason if figure else "Your zone table or rivers give the zone no such strategy."
        figure, slip = figure or Figure(), None
        if quantity == "dalys_averted":
            true = float(line["mean"]) - float(offset[quantity])
            slip = Slip(f"Not measured from the comparator: {line['mean']} - {offset[quantity]} = {true:.0f}.", true)
        cells = estimate(line, table.title, table.row(line), quantity_of(line))
        for row in judge_estimate(cells, asdict(figure), slip, why, _tolerances.of_projected(quantity)):
            yield replace(row, computed=figure.status) if row.computed is None and figure.status else row
        if line["status"] and line["status"] != "comparator":
            cell = Cell(table.title, table.row(line), quantity_of(line) + "_status" * bool(cells), line["status"])
            ours = figure.status or "not_preferred" if cells and key_of(line) in figures else figure.against(cell)
            yield cell.judge(ours, _tolerances.EXACT, reason=why)


def _figures(
    table: ResultTable, outcomes: xr.Dataset, settings: DecisionSettings, wtps: Sequence[float]
) -> dict[Key, Figure]:
    totals = outcomes[[name for name in outcomes if "horizon" in outcomes[name].dims]]
    totals = totals.sel(horizon=settings.horizon, drop=True).reset_coords(drop=True).astype(float)
    plain, discounted = (totals.sel(discount_rate=rate, drop=True) for rate in (0, settings.discount_rate))
    eot_year = outcomes["eot_year"].reset_coords(drop=True)
    samples = discounted[["cost", "dalys"]].assign(eliminated=(eot_year <= settings.eot_year).astype(float))

    def extra(values: xr.DataArray) -> xr.DataArray:
        return values - values.sel(strategy=table.comparator, drop=True)

    runs = {
        "cases_reported": plain["cases_reported"],
        "deaths_undetected": plain["deaths_undetected"],
        "cases_total": plain["cases_reported"] + plain["deaths_undetected"],
        "deaths_detected": plain["deaths_treated"],
        "yld_years": plain["yld"],
        "yll_years": plain["yll"],
        "dalys": plain["dalys"],
        "dalys_averted": extra(-plain["dalys"]),
        "as_cost_thousand_usd": plain["cost_active_screening"] / 1e3,
        "ps_cost_thousand_usd": plain["cost_passive_screening"] / 1e3,
        "vc_cost_thousand_usd": plain["cost_vector_control"] / 1e3,
        "treatment_cost_thousand_usd": plain["cost_treatment"] / 1e3,
        "total_cost_thousand_usd": plain["cost"] / 1e3,
        "cost_difference_thousand_usd": extra(plain["cost"]) / 1e3,
        "eot_year": eot_year,
        "eot_2030_probability": samples["eliminated"],
        "discounted_dalys_averted": extra(-samples["dalys"]),
        "discounted_cost_difference_usd": extra(samples["cost"]),
        "cases": plain["cases_reported"],
        "deaths": plain["deaths_undetected"] + plain["deaths_treated"],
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

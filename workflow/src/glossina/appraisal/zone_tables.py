"""The layout of the result tables, and the rows that put a zone's results in words."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from glossina.appraisal.advice_table import ADVICE_COLUMNS
from glossina.appraisal.cautions import Caution
from glossina.appraisal.entry import ZoneEntry
from glossina.appraisal.strategy_texts import LABELS, TEXTS
from glossina.appraisal.terms import DecisionSettings
from glossina.base.job import Job
from glossina.base.statistics import QUANTILES
from glossina.files.writing import write_csv
from glossina.transmission.variants import VARIANTS

TABLE_FORMAT_VERSION = 1
_CRITERIA = ("p_five_years_no_case", "p_five_years_low_incidence")
COLUMNS = {
    "fits": [
        *("zone", "variant", "status", "rhat_max", "ess_bulk_min", "log_evidence", "log_evidence_se", "weight"),
        *("pareto_k", "evidence_reliable", "support", "note"),
    ],
    "cea": [
        *("zone", "strategy", "cost", "dalys", "delta_cost", "dalys_averted", "status", "icer", "p_eot", "p_eot_se"),
        *("nmeb", "nmeb_se", "p_optimal", "is_comparator", "recommended", "close_call"),
        *("coverage_assumed", "fit_status", *TEXTS),
    ],
    "elimination": [
        *(
            "zone",
            "strategy",
            "by_year",
            "p_eot",
        ),
        *(f"p_eot_{variant}" for variant in VARIANTS),
        *("p_eoi", "p_low_incidence", *_CRITERIA),
        *("share_reported", "eot_year_lower", "eot_year_median", "eot_year_mean", "eot_year_upper"),
        *("p_extinct_too_early", "fit_status"),
    ],
    "status": [
        *("zone", "coordination", "year", "p_infection_remains", "infected", "infected_lower", "infected_upper"),
        *("last_case_year", "effective_draws", "p_eot_given_five_quiet_years", "quiet_years_needed"),
        *("fits_recent_data", "fit_status"),
    ],
    "assumptions": ["zone", "assumption", "key", "value", "fit_status"],
    "recommendations": [
        *("zone", "strategy", "comparator", "delta_cost", "dalys_averted", "nmeb", "p_optimal", "p_eot", "cautions"),
        *("fits_recent_data", "fit_status", "horizon", "discount_rate", "wtp_daly", "wtp_eot", "eot_year", *LABELS),
        *("switch_plan", "switch_side", "switch_coverage", "switch_strategy", "p_switch"),
        *ADVICE_COLUMNS,
    ],
}
_WHOLE = ["year", "last_case_year", "effective_draws", "quiet_years_needed"]
"""Written without decimals, even beside an empty cell."""


def write_table(results: Path, name: str, table: pd.DataFrame, job: Job) -> None:
    table = table.astype(dict.fromkeys(table.columns.intersection(_WHOLE), "Int64"))
    stamped = table.assign(synthetic_data=job.synthetic, format_version=TABLE_FORMAT_VERSION)
    write_csv(results / "tables" / f"{name}.csv", stamped)


def skipped_fit_rows(entry: ZoneEntry) -> list[dict[str, Any]]:
    skipped = {"status": "insufficient_data", "weight": 0.0}
    return [skipped | {"variant": variant, "note": reason} for variant, reason in entry.skipped.items()]


def elimination_rows(outcomes: xr.Dataset, summary: xr.Dataset, settings: DecisionSettings) -> list[dict[str, Any]]:
    rows, chances = [], ["p_eot", "p_eoi", "p_low_incidence", "share_reported"]
    chances += filter(summary.__contains__, _CRITERIA)
    by_then = summary[[*chances, "p_eot_by_variant"]].sel(year=settings.eot_year)
    for strategy in outcomes["strategy"].to_numpy():
        then = by_then.sel(strategy=strategy)
        row: dict[str, Any] = {"strategy": str(strategy), "by_year": settings.eot_year}
        row |= {name: float(then[name]) for name in chances}
        row |= {f"p_eot_{variant}": float(then["p_eot_by_variant"].sel(variant=variant)) for variant in VARIANTS}
        row["eot_year_mean"] = float(outcomes["eot_year"].sel(strategy=strategy).mean())
        years = np.quantile(
            outcomes["eot_year"].sel(strategy=strategy), list(QUANTILES.values()), method="inverted_cdf"
        )
        rows.append(row | {f"eot_year_{name}": year for name, year in zip(QUANTILES, years, strict=True)})
    return rows


def recommendation(
    cea: pd.DataFrame, entry: ZoneEntry, cautions: list[Caution], settings: DecisionSettings
) -> dict[str, Any]:
    best = cea[cea["recommended"]].iloc[0].to_dict()
    return best | settings.model_dump() | {"comparator": entry.comparator, "cautions": "; ".join(map(str, cautions))}

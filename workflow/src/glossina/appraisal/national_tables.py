"""The layout of the tables of totals, budgets and the value of information."""

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from glossina.appraisal.roster import GAP_COLUMNS
from glossina.appraisal.zone_tables import write_table
from glossina.base.job import Job

_STATISTICS = ["mean", "lower", "median", "upper", "units"]
_TERMS = ["horizon", "discount_rate"]
_PLAN = ["cost", "delta_cost", "dalys_averted", "zones_eot", "nmeb", "zones_changed", "gap"]
GROUPS = ("transmission", "passive_detection", "animals", "coverage", "costs", "daly_weights", "current_infection")


def _with_errors(*names: str) -> list[str]:
    return [name + ending for name in names for ending in ("", "_se")]


COLUMNS = {
    "totals": ["objective", "area", "quantity", *_STATISTICS, *_TERMS, "eot_year", *GAP_COLUMNS],
    "totals_yearly": ["objective", "area", "quantity", "year", *_STATISTICS, *GAP_COLUMNS],
    "objectives": [
        *("objective", "zone", "coordination", "strategy", "cost", "dalys", "delta_cost", "dalys_averted", "p_eot"),
        *("target_met", "coverage_assumed", "fit_status"),
    ],
    "budget": ["status", "message", "maximise", "total_budget", *_PLAN, *_TERMS, "eot_year", *GAP_COLUMNS],
    "budget_plan": [
        *("zone", "coordination", "strategy", "comparator", "cost", "delta_cost", "dalys_averted", "p_eot", "nmeb"),
        *("coverage_assumed", "fit_status"),
    ],
    "budget_frontier": ["maximise", "budget", *_PLAN, *GAP_COLUMNS],
    "information": [
        *("rank", "zone", "coordination", "value_of_data", *_with_errors("evpi", "evpi_parameters")),
        *("evpi_parameters_upper", *_with_errors(*(f"evppi_{group}" for group in GROUPS))),
        *("top_group", "best_survey", "best_size", "best_net_benefit", "cautions", "fit_status"),
    ],
    "surveys": [
        "zone",
        "survey",
        "size",
        "evsi",
        "evsi_se",
        "cost",
        "net_benefit",
        "best",
        "design_assumed",
        "fit_status",
    ],
    "premium": [
        *("zone", "strategy", "preferred", "delta_cost", "dalys_averted", "delta_p_eot", "justifiable_cost"),
        *(*_with_errors("premium", "premium_per_point", "incremental_per_point"), "wtp_daly", "fit_status"),
        *_with_errors("opportunity_cost_dalys"),
    ],
    "acceptability": [
        *("zone", "strategy", "wtp_daly", "wtp_eot", *_with_errors("p_optimal", "expected_loss"), "optimal"),
        "fit_status",
    ],
}
Rows = Iterable[Mapping[str, Any]]


def write_tables(results: Path, tables: Mapping[str, Rows], job: Job) -> None:
    for name, rows in tables.items():
        write_table(results, name, pd.DataFrame(list(rows), columns=COLUMNS[name]), job)

"""A decision's main results, for the terminal."""

import math

import pandas as pd
from rich import box
from rich.console import Console
from rich.table import Table

_MOST_SHOWN = 40


def print_summary(tables: dict[str, pd.DataFrame], groups: list[str], in_dalys: bool) -> None:
    console = Console(highlight=False, markup=False, emoji=False, width=None if Console().is_terminal else 120)
    effect = "DALYs averted" if in_dalys else "Effect gained"
    icers = Table(*groups, "Strategy", "Status", "Extra cost", effect, "ICER", box=box.SIMPLE_HEAD)
    for row in tables["icer"].to_dict("records"):
        icers.add_row(
            *(str(row[name]) for name in (*groups, "strategy")),
            row["status"].replace("_", " ") + (", comparator" if row["is_comparator"] else ""),
            *(_amount(row, name) for name in ("delta_cost", "dalys_averted", "icer")),
        )
    best, sampled = tables["acceptability"].query("optimal"), "evpi" in tables
    uncertain = {"probability": "P(best)", "evpi": "EVPI"} if sampled else {}
    best = best.merge(tables["evpi"], on=[*groups, "wtp", "wtp_eot"]) if sampled else best
    thresholds = "WTP a DALY" if in_dalys else "WTP a unit", "WTP a point"
    choices = Table(*groups, *thresholds, "Best on average", *uncertain.values(), box=box.SIMPLE_HEAD)
    for row in best.to_dict("records"):
        choices.add_row(
            *(str(row[name]) for name in groups),
            *(f"{row[name]:,.12g}" for name in ("wtp", "wtp_eot")),
            row["strategy"],
            *(_amount(row, name) for name in uncertain),
        )
    shown = [table for table in (icers, choices) if table.row_count <= _MOST_SHOWN]
    for table in shown:
        console.print(table)
    if shown and sampled:
        console.print("In brackets: Monte Carlo standard errors.")


def _amount(row: dict[str, float], name: str) -> str:
    def text(number: float) -> str:
        return f"{number:,.0f}" if abs(number) >= 99.5 else f"{number:z.3g}"

    value, error = row[name], row[f"{name}_se"]
    return "" if math.isnan(value) else text(value) + (f" ({text(error)})" if error > 0 else "")

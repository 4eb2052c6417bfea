"""The short summary printed when a run ends."""

from pathlib import Path

import pandas as pd
from rich import box
from rich.console import Console
from rich.table import Table

from glossina.files.cubes import SYNTHETIC_NOTICE
from glossina.report.terminal_zones import print_zones

_MOST_LISTED = 10
_GAPS = {
    "zones_failed": "Left out, because a job failed",
    "zones_insufficient_data": "Left out, for lack of data",
    "zones_not_converged": "Counted, although a fit did not converge",
    "zones_misfit": "Counted, although the model does not explain their recent cases",
}
_TEXT = ("zone", "strategy", "comparator", "step", "label_en", "area", *_GAPS)


def print_recommendations(path: Path, written_since: float) -> None:
    """Prints only the tables that this run made: an older one may not match the config."""
    printers = {
        path: print_zones,
        path.with_name("totals.csv"): _print_totals,
        path.with_name("budget.csv"): _print_budget,
    }
    fresh = {
        each: pd.read_csv(each, dtype=dict.fromkeys(_TEXT, str), keep_default_na=False, na_values=[""])
        for each in printers
        if each.exists() and each.stat().st_mtime >= written_since
    }
    console = Console(highlight=False, markup=False, emoji=False, width=None if Console().is_terminal else 120)
    if any(rows["synthetic_data"].any() for rows in fresh.values()):
        console.print(f"\n{SYNTHETIC_NOTICE}", style="bold red")
    for each, rows in fresh.items():
        printers[each](console, rows, each)


def _print_totals(console: Console, rows: pd.DataFrame, path: Path) -> None:
    country = rows[rows["area"] == rows["area"].iloc[0]]
    first = country.iloc[0]
    if not first.zones_counted:
        return
    quantities = {"cost": "Cost (thousand USD)", "deaths": "Deaths", "zones_eot": f"Zones with EoT by {first.eot_year}"}
    table = Table("Objective", box=box.SIMPLE_HEAD, pad_edge=False)
    for header in quantities.values():
        table.add_column(header, justify="right", overflow="fold")
    for objective, totals in country.groupby("objective", sort=False):
        amounts = totals.set_index("quantity")[["mean", "lower", "upper"]]
        cells = [
            "{:,.0f} ({:,.0f} to {:,.0f})".format(*amounts.loc["cost"] / 1000),
            "{:,.0f} ({:,.0f} to {:,.0f})".format(*amounts.loc["deaths"]),
            "{:,.1f} ({:,.0f} to {:,.0f})".format(*amounts.loc["zones_eot"]),
        ]
        table.add_row(str(objective), *cells)
    console.print(f"\nTotals of {_zones(first.zones_counted)} to {first.horizon}, with 95% intervals: {path}")
    console.print(table)
    _print_gaps(console, first, path)


def _print_budget(console: Console, rows: pd.DataFrame, path: Path) -> None:
    plan = rows.iloc[0]
    if plan.status == "not_set":
        return
    if pd.isna(plan.cost):
        console.print(f"\n{plan.message}", style="bold red")
    else:
        console.print(
            f"\nThe budget's plan for {_zones(plan.zones_counted)} costs {plan.cost:,.0f} USD, averts "
            f"{plan.dalys_averted:z,.0f} DALYs, and expects EoT by {plan.eot_year} in {plan.zones_eot:,.1f} zones. "
            f"{plan.message} See {path.with_name('budget_plan.csv')}"
        )
    _print_gaps(console, plan, path)


def _print_gaps(console: Console, row: pd.Series, path: Path) -> None:
    for column, words in _GAPS.items():
        if pd.notna(row[column]):
            names = row[column].split("; ")
            listed = len(names) <= _MOST_LISTED or column in ("zones_failed", "zones_misfit")
            console.print(f"{words}: {', '.join(names) if listed else f'{len(names)} zones, named in {path.name}'}")


def _zones(count: int) -> str:
    return f"{count} zone{'' if count == 1 else 's'}"

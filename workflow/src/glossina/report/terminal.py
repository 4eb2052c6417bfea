"""The short summary printed when a run ends."""

from pathlib import Path

import pandas as pd
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from glossina.files.cubes import SYNTHETIC_NOTICE

_MOST_LISTED = 10
_GAPS = {
    "zones_failed": "Left out, because a job failed",
    "zones_insufficient_data": "Left out, for lack of data",
    "zones_not_converged": "Counted, although a fit did not converge",
}
_TEXT = ("zone", "strategy", "comparator", "area", *_GAPS)


def print_recommendations(path: Path, written_since: float) -> None:
    """Prints only the tables that this run made: an older one may not match the config."""
    printers = {
        path: _print_zones,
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


def _print_zones(console: Console, rows: pd.DataFrame, path: Path) -> None:
    analysed = rows.dropna(subset="strategy")
    table = Table("Zone", "Strategy", box=box.SIMPLE_HEAD, pad_edge=False)
    for header in ("Extra cost", "DALYs averted", "P(EoT)", "P(best)"):
        table.add_column(header, justify="right")
    table.add_column("Notes")
    for column in table.columns:
        column.overflow = "fold"

    notes: dict[str, int] = {}
    lacking = rows["fit_status"] == "insufficient_data"
    left_out = int(lacking.sum())
    for row in (rows if left_out <= _MOST_LISTED else rows[~lacking]).fillna({"cautions": ""}).itertuples():
        marks = ",".join(str(notes.setdefault(text, len(notes) + 1)) for text in row.cautions.split("; ") if text)
        if pd.isna(row.strategy):
            table.add_row(
                Text(row.zone), "failed" if row.fit_status == "failed" else "not analysed", "", "", "", "", marks
            )
            continue
        strategy = row.strategy + (" *" if row.strategy == row.comparator else "")
        numbers = (
            f"{round(row.delta_cost, -3):z,.0f}",
            f"{row.dalys_averted:z,.0f}",
            _chance(row.p_eot),
            _chance(row.p_optimal),
        )
        table.add_row(Text(row.zone), Text(strategy), *numbers, marks)

    if len(analysed):
        first = analysed.iloc[0]
        console.print(
            f"Best strategies at {first.wtp_daly:,.0f} USD a DALY and {first.wtp_eot:,.0f} a point of P(EoT by "
            f"{first.eot_year:.0f}), to {first.horizon:.0f}, discounted at {100 * first.discount_rate:g}%."
        )
    console.print(table)
    console.print("Costs (USD) and DALYs are differences from the comparator. * is the comparator itself.")
    if left_out > _MOST_LISTED:
        console.print(f"{left_out} more zones have too few data to analyse: see {path.with_name('fits.csv')}")
    for text, number in notes.items():
        console.print(f"{number}: {text}")
    console.print(f"All strategies, with Monte Carlo errors: {path.with_name('cea.csv')}")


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
            listed = len(names) <= _MOST_LISTED or column == "zones_failed"
            console.print(f"{words}: {', '.join(names) if listed else f'{len(names)} zones, named in {path.name}'}")


def _zones(count: int) -> str:
    return f"{count} zone{'' if count == 1 else 's'}"


def _chance(probability: float) -> str:
    """Never rounded to certainty."""
    return ">0.99" if probability > 0.99 else "<0.01" if probability < 0.01 else f"{probability:.2f}"

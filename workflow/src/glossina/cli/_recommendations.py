"""The short table printed when a run ends."""

from pathlib import Path

import pandas as pd
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from glossina.io._cubes import SYNTHETIC_NOTICE

_MOST_LISTED = 10


def print_recommendations(path: Path, written_since: float) -> None:
    """Prints nothing if this run did not make the table: an older one may not match the config."""
    if not path.exists() or path.stat().st_mtime < written_since:
        return
    rows = pd.read_csv(path, dtype={"zone": str, "strategy": str}, keep_default_na=False, na_values=[""])
    console = Console(highlight=False, markup=False, emoji=False, width=None if Console().is_terminal else 120)
    analysed = rows.dropna(subset="strategy")
    table = Table("Zone", "Strategy", box=box.SIMPLE_HEAD, pad_edge=False)
    for header in ("Extra cost", "DALYs averted", "P(EoT)", "P(best)"):
        table.add_column(header, justify="right")
    table.add_column("Notes")
    for column in table.columns:
        column.overflow = "fold"

    notes: dict[str, int] = {}
    left_out = len(rows) - len(analysed)
    for row in (rows if left_out <= _MOST_LISTED else analysed).fillna({"cautions": ""}).itertuples():
        marks = ",".join(str(notes.setdefault(text, len(notes) + 1)) for text in row.cautions.split("; ") if text)
        if pd.isna(row.strategy):
            table.add_row(Text(row.zone), "not analysed", "", "", "", "", marks)
            continue
        strategy = row.strategy + (" *" if row.strategy == row.comparator else "")
        numbers = (
            f"{round(row.delta_cost, -3):z,.0f}",
            f"{row.dalys_averted:z,.0f}",
            _chance(row.p_eot),
            _chance(row.p_optimal),
        )
        table.add_row(Text(row.zone), Text(strategy), *numbers, marks)

    if rows["synthetic_data"].any():
        console.print(f"\n{SYNTHETIC_NOTICE}", style="bold red")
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


def _chance(probability: float) -> str:
    """Never rounded to certainty."""
    return ">0.99" if probability > 0.99 else "<0.01" if probability < 0.01 else f"{probability:.2f}"

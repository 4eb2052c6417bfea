"""The zones' advice as the terminal prints it, with the most at stake first."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from glossina.report.words import say

_MOST_ROWS, _MOST_EXPLAINED, _MOST_LACKING = 20, 5, 10


def print_zones(console: Console, rows: pd.DataFrame, path: Path) -> None:
    analysed, lacking = rows.dropna(subset="strategy"), rows[rows["fit_status"] == "insufficient_data"]
    shown = analysed if len(analysed) <= _MOST_ROWS else analysed[analysed["advice"] != "keep"]
    listed = [
        shown[:_MOST_ROWS],
        rows[rows["fit_status"] == "failed"],
        lacking[: len(lacking) * (len(lacking) <= _MOST_LACKING)],
    ]
    table, notes = _table(pd.concat(listed))
    if len(analysed):
        first = analysed.iloc[0]
        console.print(
            f"Best strategies at {first.wtp_daly:,.0f} USD a DALY and {first.wtp_eot:,.0f} a point of P(EoT by "
            f"{first.eot_year:.0f}), to {first.horizon:.0f}, discounted at {100 * first.discount_rate:g}%."
        )
    console.print(table)
    console.print("Money (USD) and DALYs are differences from the comparator. At stake is the net benefit.")
    if len(analysed) > _MOST_ROWS:
        kinds = ", ".join(f"{_kind(kind)} {count}" for kind, count in analysed["advice"].value_counts().items())
        console.print(f"All {len(analysed)} zones are in {path}: {kinds}.")
    if len(lacking) > _MOST_LACKING:
        console.print(f"{len(lacking)} more zones have too few data to analyse: see {path.with_name('fits.csv')}")
    for row in analysed[:_MOST_EXPLAINED].itertuples():
        if reasons := " ".join(_reasons(row)):
            console.print(f"{row.zone}: {reasons}")
    for text, number in notes.items():
        console.print(f"{number}: {text}")
    console.print(f"All strategies, with Monte Carlo errors: {path.with_name('cea.csv')}")


def _table(rows: pd.DataFrame) -> tuple[Table, dict[str, int]]:
    """With the number of each note."""
    table = Table("Zone", "Advice", box=box.SIMPLE_HEAD, pad_edge=False, collapse_padding=True)
    for header in ("At stake", "Extra cost", "DALYs averted", "P(EoT)"):
        table.add_column(header, justify="right")
    table.add_column("Notes")
    for column in table.columns:
        column.overflow = "fold"
    notes: dict[str, int] = {}
    for row in rows.fillna({"cautions": ""}).itertuples():
        marks = ", ".join(str(notes.setdefault(text, len(notes) + 1)) for text in row.cautions.split("; ") if text)
        if pd.isna(row.strategy):
            table.add_row(Text(row.zone), "failed" if row.fit_status == "failed" else "not analysed", *[""] * 4, marks)
            continue
        kept, doubtful = row.strategy == row.comparator, row.fit_status != "converged" or not row.fits_recent_data
        name = row.strategy if pd.isna(row.label_en) else row.label_en
        advice = f"{'UNRELIABLE, ' if doubtful else ''}{_kind(row.advice)}:\n{name}"
        chance = _chance(row.p_eot) if kept else f"{_chance(row.p_eot_comparator)} to {_chance(row.p_eot)}"
        numbers = _money(row.nmeb), _money(row.delta_cost), f"{row.dalys_averted:z,.0f}"
        table.add_row(Text(row.zone), Text(advice), *numbers, chance, marks)
    return table, notes


def _reasons(row: Any) -> Iterator[str]:
    if row.advice == "insurance":
        yield f"Insurance: it does not pay in {row.p_worse:.0%} of runs, and costs more in {row.p_costs_more:.0%}."
    if row.advice == "risky_saving":
        yield f"The saving lowers P(EoT) from {_chance(row.p_eot_comparator)} to {_chance(row.p_eot)}."
    if pd.notna(row.step):
        yield (
            f"Most of the gain costs less: {row.step} averts {row.step_dalys_averted:z,.0f} DALYs, "
            f"for an extra cost of {_money(row.step_delta_cost)}."
        )


def _kind(kind: str) -> str:
    return say("en", f"kind_{kind}").lower()


def _money(amount: float) -> str:
    return f"{float(f'{amount:.3g}'):z,.0f}"


def _chance(probability: float) -> str:
    """Never rounded to certainty."""
    return ">0.99" if probability > 0.99 else "<0.01" if probability < 0.01 else f"{probability:.2f}"

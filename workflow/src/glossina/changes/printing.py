"""What `glossina compare` prints."""

from collections.abc import Mapping, Sequence

import pandas as pd
from rich import box
from rich.console import Console
from rich.table import Table

from glossina.changes.hindcast import ALL
from glossina.changes.moved import STANDARD_ERRORS
from glossina.files.cubes import SYNTHETIC_NOTICE

_WORDS = {"status": "Status", "recommendation": "Recommendation", "p_eot": "P(EoT)", "weight_animals": "Animal weight"}
_MOST_NAMED = 10


def print_comparison(
    tables: Mapping[str, pd.DataFrame], settings: Sequence[str], threshold: float, synthetic: bool
) -> None:
    console = Console(highlight=False, markup=False, emoji=False, width=None if Console().is_terminal else 120)
    if synthetic:
        console.print(SYNTHETIC_NOTICE, style="bold red")
    if settings:
        console.print(f"The decision's settings changed too: {'; '.join(settings)}.")
    _print_changes(console, tables["changes"], threshold)
    _print_scores(console, tables["scores"], tables["coverage"])


def _print_changes(console: Console, changes: pd.DataFrame, threshold: float) -> None:
    moved = changes[changes["moved"]]
    console.print(
        f"{moved['zone'].nunique()} of {changes['zone'].nunique()} zones moved. A P(EoT) or weight must change "
        f"by at least {threshold:g} and by more than {STANDARD_ERRORS} Monte Carlo errors."
    )
    table = _table("Zone", "What", "Old", "New", "Note")
    for row in moved.itertuples():
        what = _WORDS[row.quantity] + (f" under {row.strategy}" if pd.notna(row.strategy) else "")
        table.add_row(row.zone, what, _shown(row.old), _shown(row.new), row.note)
    if len(moved):
        console.print(table)
    still = changes[~changes["moved"] & (changes["note"] != "")]
    for (quantity, note), rows in still.groupby(["quantity", "note"]):
        console.print(f"{_WORDS[quantity]}, {note}: {_named(rows['zone'])}.")
    doubtful = changes[(changes["quantity"] == "status") & (changes[["old", "new"]] == "not_converged").any(axis=1)]
    if len(doubtful):
        console.print(f"A fit did not converge, so its noise is understated: {_named(doubtful['zone'])}.")


def _print_scores(console: Console, scores: pd.DataFrame, coverage: pd.DataFrame) -> None:
    if scores.empty:
        console.print("There is nothing to score: NEW has no later year of data for a zone that OLD projected.")
    if len(coverage):
        console.print("\nThe old projection against the new years' case counts:")
        table = _table("", "Counts", "In 50% interval", "In 95% interval", "Below", "Above", "Cases", "Predicted")
        for row in coverage.itertuples():
            table.add_row(
                next((str(label) for label in (row.zone, row.year, row.surveillance) if label != ALL), "Overall"),
                str(row.counts),
                f"{row.within_50:.0%} ({row.expected_50:.0%})",
                f"{row.within_95:.0%} ({row.expected_95:.0%})",
                *(str(count) for count in (row.below_95, row.above_95, row.cases_observed)),
                f"{row.cases_predicted:.1f}",
            )
        console.print(table)
        console.print(
            "In brackets: the share to expect if the projection is right. Below and above are of the 95% interval."
        )
        console.print(
            "Active cases are rescaled to the number really screened; that screening's effect on later years is not."
        )
    for reason, rows in scores[scores["not_scored"] != ""].groupby("not_scored"):
        console.print(f"Not scored where {reason}: {_named(rows['zone'])}.")


def _table(*headers: str) -> Table:
    table = Table(*headers, box=box.SIMPLE_HEAD, pad_edge=False)
    for column in table.columns:
        column.overflow = "fold"
    return table


def _shown(value: str | float) -> str:
    """A chance is never rounded to certainty."""
    if isinstance(value, str):
        return value
    return ">0.99" if value > 0.99 else "<0.01" if value < 0.01 else f"{value:.2f}"


def _named(zones: pd.Series) -> str:
    names = list(zones.unique())
    return ", ".join(names[:_MOST_NAMED]) + (
        f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
    )

"""A rebuilt table, cell by cell and in the paper's layout."""

from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd
import xarray as xr

from glossina.analysis.config import Config
from glossina.studies.published.figures import thresholds
from glossina.studies.published.reconstruction.causes import explained
from glossina.studies.published.reconstruction.cells import OPTIMAL, RebuiltCell, corrected_lines, rebuilt_cells
from glossina.studies.published.results import ResultTable
from glossina.studies.published.runs import in_printed_layout, run_figures


@dataclass(frozen=True)
class RebuiltTable:
    title: str
    zone: str
    ours: pd.DataFrame
    printed: pd.DataFrame
    cells: list[RebuiltCell]


def rebuilt_table(table: ResultTable, outcomes: xr.Dataset, paper: Config) -> RebuiltTable:
    printed, noisy = corrected_lines(table), outcomes.sizes["parameter_set"] < paper.projection.draws
    figures = run_figures(table, outcomes, paper.decision, thresholds(printed))
    cells = [explained(cell, noisy) for cell in rebuilt_cells(table, figures)]
    return RebuiltTable(table.title, table.zone, in_printed_layout(printed, figures), pd.DataFrame(printed), cells)


def tally(tables: Sequence[RebuiltTable]) -> dict[str, int]:
    """Of the predicted cells, and of the choices of strategy among them."""
    predicted = [cell for table in tables for cell in table.cells if cell.role == "predicted"]
    choices = [cell for cell in predicted if cell.quantity.startswith(OPTIMAL)]
    return {
        "predicted": len(predicted),
        "agree": sum(cell.verdict == "agrees" for cell in predicted),
        "choices": len(choices),
        "same": sum(cell.verdict == "agrees" for cell in choices),
    }

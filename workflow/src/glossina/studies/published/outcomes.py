"""A zone's results from our own runs: DRC Tables 24 to 27, and the 2021 study's Tables 3 and S13 to S15."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import asdict, replace

import pandas as pd
import xarray as xr

from glossina.appraisal.terms import DecisionSettings
from glossina.studies.published import tolerances as _tolerances
from glossina.studies.published.cells import Cell, Line, Slip, estimate, judge_estimate
from glossina.studies.published.figures import (
    Figure,
    Key,
    key_of,
    quantity_of,
    thresholds,
)
from glossina.studies.published.layouts import Layout, on_data
from glossina.studies.published.reconstruction.roles import fitted_cells
from glossina.studies.published.results import ResultTable
from glossina.studies.published.runs import in_printed_layout, run_figures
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
        figures, missing = run_figures(table, outcomes, settings, thresholds(printed)), ""
        applies = {
            "not_converged": outcomes.attrs["fit_status"] != "converged",
            "coverage_assumed": outcomes["coverage_assumed"].any(),
            "inputs_not_printed": table.zone == "Sia",
        }
        cautions = [name for name in _CAUTIONS if applies[name]]
    reason = " ".join([_REFITTED, *(_CAUTIONS[name] for name in cautions)])
    rows = [on_data(row, synthetic, missing) for row in _rows(table, printed, figures, reason)]
    ours = in_printed_layout(printed, figures)
    return Layout(table.title, table.file, table.zone, ours, pd.DataFrame(printed), rows, missing, cautions)


def _rows(table: ResultTable, printed: Sequence[Line], figures: Mapping[Key, Figure], reason: str) -> Iterator[Row]:
    offset = {line["quantity"]: line["mean"] for line in printed if line["strategy"] == table.comparator}
    behind_preset = {(cell.strategy, cell.quantity): cell.use for cell in fitted_cells(table) if cell.sets_preset}
    for line in printed:
        quantity, figure = line["quantity"], figures.get(key_of(line))
        why = reason if figure else "Your zone table or rivers give the zone no such strategy."
        figure, slip = figure or Figure(), None
        if quantity == "dalys_averted":
            true = float(line["mean"]) - float(offset[quantity])
            slip = Slip(f"Not measured from the comparator: {line['mean']} - {offset[quantity]} = {true:.0f}.", true)
        cells = estimate(line, table.title, table.row(line), quantity_of(line))
        for row in judge_estimate(cells, asdict(figure), slip, why, _tolerances.of_projected(quantity)):
            if use := behind_preset.get((line["strategy"], quantity)):
                row = replace(row, reason=f"{row.reason} {use} So it is no test.".strip())
            yield replace(row, computed=figure.status) if row.computed is None and figure.status else row
        if line["status"] and line["status"] != "comparator":
            cell = Cell(table.title, table.row(line), quantity_of(line) + "_status" * bool(cells), line["status"])
            ours = figure.status or "not_preferred" if cells and key_of(line) in figures else figure.against(cell)
            yield cell.judge(ours, _tolerances.EXACT, reason=why)

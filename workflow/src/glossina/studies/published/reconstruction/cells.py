"""Each mean, probability, status and ICER of a table beside the rebuilt one."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import Literal

from glossina.studies.published import tolerances as _tolerances
from glossina.studies.published.cells import Cell, Line, estimate
from glossina.studies.published.figures import Figure, Key, key_of, quantity_of
from glossina.studies.published.reconstruction.roles import Role, Roles, fitted_cells
from glossina.studies.published.results import ResultTable
from glossina.studies.verdicts import Tolerance, Value

OPTIMAL = "optimal_strategy"


@dataclass(frozen=True)
class RebuiltCell:
    table: str
    strategy: str
    quantity: str
    role: Role
    published: Value
    computed: Value | None
    verdict: Literal["agrees", "differs"]
    reason: str
    tolerance: float | None
    """The largest difference that counts as agreement."""


def corrected_lines(table: ResultTable) -> list[Line]:
    """The printed lines, with DALYs averted measured from the comparator. Their limits cannot be corrected."""
    printed = table.lines
    offset = next(float(line["mean"]) for line in printed if key_of(line)[:2] == (table.comparator, "dalys_averted"))
    return [
        line | {"mean": f"{float(line['mean']) - offset:.0f}", "lower": "", "upper": "", "printed_as": line["mean"]}
        if line["quantity"] == "dalys_averted"
        else line
        for line in printed
    ]


def rebuilt_cells(table: ResultTable, figures: Mapping[Key, Figure]) -> list[RebuiltCell]:
    """The `reason` says what a fitted cell sets, or why a derived one is no test."""
    roles, printed = Roles(table), corrected_lines(table)
    fitted = {(cell.strategy, cell.quantity, cell.statistic): cell.use for cell in fitted_cells(table)}

    def of_line(line: Line) -> Iterator[RebuiltCell]:
        strategy, quantity, figure = line["strategy"], line["quantity"], figures[key_of(line)]
        note = f" Printed as {line['printed_as']}, which is not from the comparator." if "printed_as" in line else ""
        cells, (of_mean, of_limit) = estimate(line, table.title, strategy, ""), _tolerances.of_projected(quantity)
        if "mean" in cells or line["status"]:
            cell = Cell(table.title, strategy, quantity_of(line), cells["mean"].text if cells else line["status"])
            reason = fitted.get((strategy, quantity, "mean")) or roles.why_derived(strategy, quantity)
            ours = figure.mean if quantity == "probability_optimal" else figure.against(cell)
            yield _judged(cell, ours, of_mean, roles.of(strategy, quantity), (reason + note).strip())
        for side in ("lower", "upper"):
            if reason := fitted.get((strategy, quantity, side), ""):
                cell = replace(cells[side], quantity=f"{quantity}_{side}")
                yield _judged(cell, getattr(figure, side), of_limit, "fitted", reason)
        if line["status"] == "preferred":
            wtp = key_of(line)[2]
            best = next(key[0] for key, each in figures.items() if key[2] == wtp and each.status == "preferred")
            cell = Cell(table.title, strategy, f"{OPTIMAL}_at_{line['wtp_usd_per_daly']}", strategy)
            yield _judged(cell, best, _tolerances.EXACT, "predicted", "")

    return [cell for line in printed for cell in of_line(line)]


def _judged(cell: Cell, ours: Value | None, tolerance: Tolerance, role: Role, reason: str) -> RebuiltCell:
    row = cell.judge(ours, tolerance)
    verdict: Literal["agrees", "differs"] = "agrees" if row.verdict == "reproduced" else "differs"
    return RebuiltCell(
        row.table, row.row, row.quantity, role, row.published, row.computed, verdict, reason, row.tolerance
    )

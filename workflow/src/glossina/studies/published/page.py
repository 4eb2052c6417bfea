"""What the page of the comparison shows."""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from glossina.report.page import Page
from glossina.report.words import Language
from glossina.studies.published.layouts import Layout
from glossina.studies.published.reconstruction.table import RebuiltTable, tally
from glossina.studies.verdicts import UNEXPLAINED, Row, count_verdicts

WEB = Path(__file__).parent / "web"
_REBUILT = (
    "Tables 24 to 27, rebuilt without case data: {agree} of {predicted} predicted cells agree, "
    "and {same} of {choices} optimal strategies."
)


def comparison_page(
    rows: Sequence[Row],
    layouts: Sequence[Layout],
    rebuilt: Sequence[RebuiltTable],
    not_run: Sequence[str],
    synthetic: bool,
    language: Language,
) -> Page:
    """`not_run` names the companion studies that have no results."""
    found, reasons = tally(rebuilt), [row.reason for row in rows]
    reasons += [cell.reason for table in rebuilt for cell in table.cells]
    data = {
        "rows": [asdict(row) for row in rows],
        "layouts": [{name: value for name, value in vars(layout).items() if name != "rows"} for layout in layouts],
        "rebuilt": [vars(table) | {"cells": list(map(asdict, table.cells))} for table in rebuilt],
        "tally": found,
        "unexplained": sum(reason.startswith(UNEXPLAINED) for reason in reasons),
        "not_run": not_run,
    }
    listed = ", ".join(f"{count:,} {verdict}" for verdict, count in count_verdicts(rows).items())
    summary = [f"Of {len(rows):,} published values: {listed}.", _REBUILT.format(**found)]
    return Page("published", WEB, data, synthetic, language=language, plots=False, summary=summary)

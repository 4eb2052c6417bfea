"""Every comparison with the DRC paper and the 2021 study, in the order of their tables."""

import re
from collections.abc import Iterable

from glossina.studies.published.costs import cost_rows
from glossina.studies.published.decisions import decision_rows
from glossina.studies.published.inputs import input_rows
from glossina.studies.published.papers import Papers
from glossina.studies.published.priors import prior_rows
from glossina.studies.published.programmes import programme_rows
from glossina.studies.published.treatment import treatment_rows
from glossina.studies.published.zones import zone_rows
from glossina.studies.verdicts import Row

_PAPERS = ("DRC", "NMEB", "Village", "Filariasis")


def rows_without_data(papers: Papers) -> list[Row]:
    parts = prior_rows, input_rows, treatment_rows, cost_rows, zone_rows, programme_rows
    return [*(row for part in parts for row in part(papers)), *decision_rows()]


def in_order(rows: Iterable[Row]) -> list[Row]:
    def place(row: Row) -> tuple[int, bool, str, int]:
        paper = row.table.split()[0]
        number = re.search(r"Table (\D*)(\d+)", row.table)
        series, count = (number[1], int(number[2])) if number else (row.table, 0)
        return _PAPERS.index(paper) if paper in _PAPERS else len(_PAPERS), number is None, series, count

    return sorted(rows, key=place)

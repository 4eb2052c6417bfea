"""What the page of the comparison shows."""

from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

from glossina.report.page import Page
from glossina.report.words import Language
from glossina.studies.published.layouts import Layout
from glossina.studies.verdicts import UNEXPLAINED, Row, Verdict, count_verdicts

WEB = Path(__file__).parent / "web"


def comparison_page(
    rows: Sequence[Row], layouts: Sequence[Layout], not_run: Sequence[str], synthetic: bool, language: Language
) -> Page:
    """`not_run` names the companion studies that have no results."""
    counts = count_verdicts(rows)
    data = {
        "rows": [asdict(row) for row in rows],
        "layouts": [{name: value for name, value in vars(layout).items() if name != "rows"} for layout in layouts],
        "unexplained": sum(row.reason == UNEXPLAINED for row in rows),
        "not_run": not_run,
    }
    return Page("published", WEB, data, synthetic, language=language, plots=False, summary=[summary(counts)])


def summary(counts: dict[Verdict, int]) -> str:
    listed = ", ".join(f"{count:,} {verdict}" for verdict, count in counts.items())
    return f"Of {sum(counts.values()):,} published values: {listed}."

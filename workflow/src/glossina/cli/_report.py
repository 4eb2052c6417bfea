"""The stages that make the report, the figures and the workbook."""

import sys
from pathlib import Path

import typer

stages = typer.Typer()


@stages.command()
def report(results: Path) -> None:
    """Write the report as one self-contained page."""
    from glossina.io._report import write_report
    from glossina.io._report_jobs import ReportJob

    write_report(ReportJob.model_validate_json(sys.stdin.buffer.read()), results)


@stages.command()
def figures(results: Path) -> None:
    """Draw the main figures, as PDF and PNG."""
    from glossina.io._figures import write_figures
    from glossina.io._report_jobs import ReportJob

    write_figures(ReportJob.model_validate_json(sys.stdin.buffer.read()), results)


@stages.command()
def workbook(results: Path) -> None:
    """Gather the tables into one Excel workbook."""
    from glossina.io._report_jobs import ReportJob
    from glossina.io._report_workbook import write_workbook

    write_workbook(ReportJob.model_validate_json(sys.stdin.buffer.read()), results)

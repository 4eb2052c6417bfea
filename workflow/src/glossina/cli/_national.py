"""The stages of totals, budgets and the value of information."""

import sys
from pathlib import Path

import typer

stages = typer.Typer()


@stages.command()
def information(folder: Path) -> None:
    """From the projection and outcomes in the folder: how firm the zone's decision is, and what data are worth."""
    from glossina.io._information import write_information
    from glossina.io._national_jobs import InformationJob

    write_information(InformationJob.model_validate_json(sys.stdin.buffer.read()), folder)


@stages.command()
def rank(results: Path) -> None:
    """Gather the zones' information cubes into tables, and rank the zones by what data are worth."""
    from glossina.io._national_jobs import RankJob
    from glossina.io._ranking import write_ranking

    write_ranking(RankJob.model_validate_json(sys.stdin.buffer.read()), results)


@stages.command()
def budget(results: Path) -> None:
    """Find the best plan within the budget, and the frontier over budgets."""
    from glossina.io._budget import write_budget
    from glossina.io._national_jobs import BudgetJob

    write_budget(BudgetJob.model_validate_json(sys.stdin.buffer.read()), results)


@stages.command()
def totals(results: Path) -> None:
    """Sum the zones' runs by coordination and for the country, under each objective."""
    from glossina.io._national_jobs import TotalsJob
    from glossina.io._totals import write_totals

    write_totals(TotalsJob.model_validate_json(sys.stdin.buffer.read()), results)

"""The budget's cube and tables."""

import logging
from pathlib import Path
from typing import Any

import xarray as xr

from glossina.appraisal.budget import BelowMinimumError, best_plan, frontier, plan_totals
from glossina.appraisal.cubes import TOTALS
from glossina.appraisal.job import BudgetJob
from glossina.appraisal.national_tables import write_tables
from glossina.appraisal.objectives import expected
from glossina.appraisal.roster import absences, gaps, read_country
from glossina.files.checksums import file_checksums
from glossina.files.cubes import write_cube

_log = logging.getLogger(__name__)
Row = dict[str, Any]


def write_budget(job: BudgetJob, results: Path) -> None:
    """A budget that is too small fails no job: the frontier, which is then most wanted, is written all the same."""
    terms, settings = job.inputs.decision, job.inputs.budget
    country, zones = read_country(results, job.inputs.zones)
    beside = gaps(zones)
    cube, curve = xr.Dataset(), [beside]
    if beside["zones_counted"]:
        cube = frontier(country, terms, settings)
        points = cube.drop_dims("zone").to_dataframe().reset_index().drop_duplicates(["maximise", "budget"])
        curve = [row | beside for row in points.to_dict("records")]

    outcome, choice = _outcome(country, job)
    _log.info("%s", outcome["message"])
    plan = absences(job.inputs.zones)
    if choice is not None:
        cube["plan_strategy"] = choice
        plan = _plan_rows(choice, country, job) + plan
    given = {} if settings.total is None else {"total_budget": settings.total}
    cube.attrs = {"status": outcome["status"], "message": outcome["message"], **given, **beside}
    write_cube(results / "budget.nc", cube, TOTALS, job, job.inputs, file_checksums([results / "country.nc"]))
    summary = outcome | given | beside | terms.model_dump() | {"maximise": settings.maximise}
    write_tables(results, {"budget": [summary], "budget_plan": plan, "budget_frontier": curve}, job)


def _outcome(country: xr.Dataset, job: BudgetJob) -> tuple[Row, xr.DataArray | None]:
    settings = job.inputs.budget
    if not settings.is_set:
        return {"status": "not_set", "message": "Set national.budget.total or national.budget.yearly for a plan."}, None
    if not country.sizes["zone"]:
        return {"status": "no_zones", "message": "No zone has results, so there is no plan."}, None
    try:
        plan = best_plan(country, job.inputs.decision, settings)
    except BelowMinimumError as error:
        return {"status": "below_minimum", "message": f"No plan is within national.budget. {error}"}, None

    totals = plan_totals(plan["choice"], country, job.inputs.decision)
    row: Row = {str(name): total.item() for name, total in totals.items()}
    row |= {"gap": float(plan["gap"]), "status": "optimal", "message": "No plan within the budget gains more."}
    if row["gap"] > 0:
        shortfall = f"another plan may gain up to {row['gap']:,.6g} more in {settings.maximise}"
        row |= {"status": "time_limit", "message": f"The search stopped at national.budget.time_limit: {shortfall}."}
    return row, plan["choice"]


def _plan_rows(choice: xr.DataArray, country: xr.Dataset, job: BudgetJob) -> list[Row]:
    means = expected(country, job.inputs.decision).assign(coverage_assumed=country["coverage_assumed"])
    comparators = {entry.zone: entry.comparator for entry in job.inputs.zones}
    rows = means.sel(strategy=choice).to_dataframe().reset_index().to_dict("records")
    return [row | {"comparator": comparators[row["zone"]]} for row in rows]

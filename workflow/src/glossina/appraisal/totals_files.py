"""Sum the zones, one at a time, into the totals of each coordination and of the country."""

import logging
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from pydantic import ValidationError

from glossina.appraisal import descriptions
from glossina.appraisal.cubes import TOTALS
from glossina.appraisal.job import TotalsJob
from glossina.appraisal.national_past import PAST_SUMMED, status_totals, zone_past
from glossina.appraisal.national_tables import write_tables
from glossina.appraisal.objectives import choices, expected, with_plan
from glossina.appraisal.roster import GAP_COLUMNS, absences, gaps, read_country
from glossina.appraisal.strategy_texts import TEXTS, strategy_labels
from glossina.appraisal.terms import DecisionSettings
from glossina.appraisal.totals import Amounts, Tally, zone_amounts
from glossina.base.errors import InputError
from glossina.base.names import slug
from glossina.base.random import Streams
from glossina.base.statistics import STATISTICS
from glossina.base.types import Array
from glossina.economics.cubes import OUTCOMES
from glossina.economics.inputs import draw_inputs
from glossina.economics.settings import Inputs, ValueInputs
from glossina.economics.valuation import VALUED
from glossina.files.checksums import file_checksums
from glossina.files.cube_parts import read_part
from glossina.files.cubes import load_cube, write_cube
from glossina.files.whole import shown
from glossina.projection.cubes import PROJECTION
from glossina.projection.findings import FINDINGS

_log = logging.getLogger(__name__)
ALL_ZONES = "All zones"


def write_totals(job: TotalsJob, results: Path) -> None:
    terms = job.inputs.decision
    country, zones = read_country(results, job.inputs.zones)
    areas = {ALL_ZONES: zones}
    # Spellings of a coordination that share a slug share their settings, and so their total.
    for _, members in zones.groupby(zones["coordination"].map(slug)):
        name = members["coordination"].iloc[0]
        areas[f"{name} (coordination)" if name == ALL_ZONES else name] = members
    beside = pd.DataFrame([gaps(members) for members in areas.values()], pd.Index(list(areas), name="area"))
    cube, plans = xr.Dataset(), []
    if zones["counted"].any():
        chosen = choices(country, terms, job.inputs.objectives)
        budget = load_cube(results / "budget.nc", TOTALS) if job.inputs.has_budget else xr.Dataset()
        if "plan_strategy" in budget:
            chosen = with_plan(chosen, budget["plan_strategy"])
        limit = budget.attrs.get("total_budget")
        cube = _summed(results, areas, chosen["chosen_strategy"], country, terms, limit)
        cube = cube.assign_coords(objective_label=chosen["objective_label"])
        cube["chosen_strategy"] = chosen["chosen_strategy"].reindex(zone=zones.index, fill_value="")
        cube.update(strategy_labels(country))
        plans = list(_plan_rows(chosen, country, terms))

    cube = cube.assign({name: beside[name].to_xarray() for name in GAP_COLUMNS})
    cube = cube.assign_coords({name: zones[name].to_xarray() for name in ("coordination", "fit_status")})
    for name, variable in cube.variables.items():
        variable.attrs = descriptions.TOTALS.of(str(name))  # The tables take their units from here.
    checksums = file_checksums([results / "country.nc", *[results / "budget.nc"] * job.inputs.has_budget])
    write_cube(results / "totals.nc", cube, TOTALS, job, job.inputs, checksums)
    tables = {
        "totals": _total_rows(cube, beside, terms),
        "totals_yearly": _yearly_rows(cube, beside),
        "objectives": plans + absences(job.inputs.zones),
    }
    write_tables(results, tables, job)


def _summed(
    results: Path,
    areas: dict[str, pd.DataFrame],
    chosen: xr.DataArray,
    country: xr.Dataset,
    terms: DecisionSettings,
    limit: float | None,
) -> xr.Dataset:
    """A coordination at a time, so that only its sums and the country's are ever in memory."""
    everywhere, summaries, draws = Tally(), {}, None
    for area, members in list(areas.items())[1:]:
        tally = Tally()
        for zone in members.index[members["counted"]]:
            _log.info("%s (%d of %d)", zone, everywhere.zones + tally.zones + 1, chosen.sizes["zone"])
            plan = chosen.sel(zone=zone).to_series()
            amounts, past, draws = _read_zone(results / "zones" / slug(zone), list(plan.unique()), draws)
            tally.add({str(objective): amounts[strategy] for objective, strategy in plan.items()}, past)
        if tally.zones:
            summaries[area] = tally.summary(country)
            everywhere.merge(tally)

    summaries = {ALL_ZONES: everywhere.summary(country)} | summaries
    for area, summary in summaries.items():
        members = areas[area]
        summary.update(status_totals(country, chosen, members.index[members["counted"]].tolist()))
    cube = xr.concat(list(summaries.values()), pd.Index(list(summaries), name="area"), join="exact")
    # A coordination without results has no total, rather than one of zero.
    cube = cube.reindex(area=list(areas)).transpose("objective", "area", ...)
    if limit is not None:
        place = [country.indexes[name].get_loc(getattr(terms, name)) for name in ("horizon", "discount_rate")]
        cube["p_over_budget"] = "objective", everywhere.shares_above(limit, *place)
    return cube


def _read_zone(
    folder: Path, strategies: Sequence[str], draws: Array | None
) -> tuple[dict[str, Amounts], dict[str, Array], Array]:
    """With each run's draw, which must be as in `draws`: those of the zones before."""
    outcomes = read_part(folder / "outcomes.nc", OUTCOMES, _is_summed_outcome, strategies)
    runs = read_part(folder / "projection.nc", PROJECTION, _is_summed_of_projection, strategies, narrow=True)
    draws = outcomes["draw"].to_numpy() if draws is None else draws
    for name, cube in (("outcomes.nc", outcomes), ("projection.nc", runs)):
        if not np.array_equal(cube["draw"], draws):
            wanted = "the same projection.draws and projection.runs_per_draw in every zone"
            raise InputError(f"{shown(folder / name)}: its runs differ from the others'; expected {wanted}.")
    try:
        inputs = ValueInputs.model_validate_json(outcomes.attrs["settings"])
    except ValidationError:
        problem = "it was valued by another version of Glossina. Delete it and run again."
        raise InputError(f"{shown(folder / 'outcomes.nc')}: {problem}") from None
    # Drawing them again is quicker than reading them, and the same in every zone.
    prices = draw_inputs(inputs.settings.inputs, outcomes.sizes["parameter_set"], Streams(int(outcomes.attrs["seed"])))
    return zone_amounts(outcomes, runs, inputs, prices, strategies), zone_past(runs), draws


def _is_summed_outcome(name: str) -> bool:
    return name not in ("variant", "ancestor", "eoi_year", *TEXTS, *FINDINGS, *Inputs.model_fields)


def _is_summed_of_projection(name: str) -> bool:
    return name in ("draw", "growth", *VALUED, *PAST_SUMMED)


def _plan_rows(chosen: xr.Dataset, country: xr.Dataset, terms: DecisionSettings) -> Iterator[dict[str, Any]]:
    means = expected(country, terms).assign(coverage_assumed=country["coverage_assumed"])
    table = means.sel(strategy=chosen["chosen_strategy"]).assign(target_met=chosen["target_met"])
    for row in table.to_dataframe(["objective", "zone"]).reset_index().to_dict("records"):
        yield row | {"target_met": None if np.isnan(row["target_met"]) else bool(row["target_met"])}


def _total_rows(cube: xr.Dataset, beside: pd.DataFrame, terms: DecisionSettings) -> Iterator[dict[str, Any]]:
    if "cost" not in cube:
        yield from beside.reset_index().to_dict("records")
        return
    then = cube.sel(horizon=terms.horizon, discount_rate=terms.discount_rate, year=terms.eot_year)
    quantities = {
        name: (values.broadcast_like(then["cost"]).to_numpy(), values.attrs["units"])
        for name, values in then.items()
        if "statistic" in values.dims and not str(name).startswith(("yearly_", "past_"))
    }
    common = terms.model_dump(include={"horizon", "discount_rate", "eot_year"})
    for first, objective in enumerate(cube["objective"].to_numpy()):
        for second, area in enumerate(beside.reset_index().to_dict("records")):
            for name, (values, units) in quantities.items():
                row = {"objective": objective, "quantity": name, "units": units, **area, **common}
                yield row | dict(zip(STATISTICS, values[first, second], strict=True))


def _yearly_rows(cube: xr.Dataset, beside: pd.DataFrame) -> Iterator[dict[str, Any]]:
    """Of the country alone: with the coordinations' too, the table would be too long to read."""
    area = beside.reset_index().to_dict("records")[0]
    if "cost" not in cube:
        yield area
        return
    quantities = {
        str(name).removeprefix("yearly_"): (values.to_numpy(), values.attrs["units"])
        for name, values in cube.sel(area=ALL_ZONES).items()
        if {"year", "statistic"} <= set(values.dims)
    }
    for place, objective in enumerate(cube["objective"].to_numpy()):
        for name, (values, units) in quantities.items():
            for year, statistics in zip(cube["year"].to_numpy(), values[place], strict=True):
                row = {"objective": objective, "quantity": name, "year": year, "units": units, **area}
                yield row | dict(zip(STATISTICS, statistics, strict=True))

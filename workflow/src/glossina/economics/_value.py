"""Value every run of a projection."""

import numpy as np
import xarray as xr

from glossina._base.random import Streams
from glossina._base.types import Array, Count, Floats, Positive, Record
from glossina.economics import _costs
from glossina.economics._inputs import Draws, draw_inputs
from glossina.economics._life_years import discounted_years, remaining_years
from glossina.economics._settings import EconomicsSettings
from glossina.economics._treatment import per_patient

_COSTS = ("cost_active_screening", "cost_passive_screening", "cost_vector_control", "cost_treatment")
QUANTILES = {"lower": 0.025, "median": 0.5, "upper": 0.975}
"""The `statistic` dimension of every summary is the mean, and then these."""
_LOW_INCIDENCE = 1e-4


class ValueInputs(Record):
    """Everything that a zone's valuation depends on, besides its projection."""

    population: Positive
    """The zone table's, which passive screening keeps throughout."""
    clinics: Count
    settings: EconomicsSettings


def value(projection: xr.Dataset, inputs: ValueInputs, streams: Streams) -> xr.Dataset:
    draws = draw_inputs(inputs.settings.inputs, projection.sizes["parameter_set"], streams)
    of_run = {name: values[projection["draw"].to_numpy(), None] for name, values in draws.items()}
    # One strategy at a time, so that a projection opened lazily is never whole in memory.
    parts = [_value_strategy(projection.sel(strategy=name), of_run, inputs) for name in projection["strategy"]]
    cube = xr.concat(parts, "strategy", data_vars="all", coords="minimal", compat="override", join="exact")
    cube.update({name: ("parameter_set", values) for name, values in draws.items()})
    cube.update(projection[["eot_year", "eoi_year", "coverage_assumed"]].compute())
    cube.attrs = {name: projection.attrs[name] for name in ("zone", "fit_status")}
    return cube.assign_coords(strategy=projection["strategy"], parameter_set=projection["parameter_set"])


def _value_strategy(runs: xr.Dataset, draws: Draws, inputs: ValueInputs) -> xr.Dataset:
    settings, years = inputs.settings, runs["year"].to_numpy()
    horizons, rates = np.array(settings.horizons), list(settings.discount_rates)
    yearly = _yearly(runs, draws, inputs)
    deaths = yearly["deaths_undetected"] + yearly["deaths_treated"]
    lost = remaining_years(draws["age_at_death"], settings)
    counted = (years[:, None] <= horizons).astype(float)

    def present_value(amounts: Floats, rate: float) -> Floats:
        return amounts @ (counted * (1 + rate) ** -(years - years[0])[:, None])

    totals = {name: [present_value(yearly[name], rate) for rate in rates] for name in (*_COSTS, "yld")}
    totals["yll"] = [present_value(deaths, rate) * discounted_years(lost, rate) for rate in rates]
    discounted = {name: np.stack(values, axis=-1) for name, values in totals.items()}
    discounted["cost"] = np.sum([discounted[name] for name in _COSTS], axis=0)
    discounted["dalys"] = discounted["yll"] + discounted["yld"]

    cube = xr.Dataset(
        coords={"horizon": horizons, "discount_rate": rates, "year": years, "statistic": ["mean", *QUANTILES]}
    )
    for name, values in discounted.items():
        cube[name] = ("run", "horizon", "discount_rate"), values.astype(np.float32)
    for name in [name for name in yearly if name not in discounted]:
        cube[name] = ("run", "horizon"), (yearly[name] @ counted).astype(np.float32)

    yearly["cost"] = np.sum([yearly[name] for name in _COSTS], axis=0)
    yearly["dalys"] = deaths * lost + yearly["yld"]
    ranks = np.round(np.array(list(QUANTILES.values())) * (runs.sizes["run"] - 1)).astype(int)
    for name, values in yearly.items():
        by_year = np.sort(np.ascontiguousarray(values.T), axis=1)
        cube[f"yearly_{name}"] = ("year", "statistic"), np.column_stack([by_year.mean(axis=1), by_year[:, ranks]])

    population = float(runs["model_population"]) * runs["growth"].to_numpy()
    cube["p_low_incidence"] = "year", (yearly["cases_reported"] < _LOW_INCIDENCE * population).mean(axis=0)
    detected, missed = runs["detected"].sum("run"), runs["deaths"].sum("run")
    cube["share_reported"] = "year", (detected / (detected + missed).where(detected + missed > 0)).to_numpy()
    return cube


def _yearly(runs: xr.Dataset, draws: Draws, inputs: ValueInputs) -> dict[str, Floats]:
    """Undiscounted amounts over (run, year), for the real population."""

    def read(name: str) -> Array:
        return runs[name].to_numpy()

    settings, growth = inputs.settings, read("growth")
    false_positives = read("reported_false_positives")
    active_1, active_2 = read("reported_active_1") - false_positives, read("reported_active_2")
    passive_1, passive_2 = read("reported_passive_1"), read("reported_passive_2")
    patients = [
        (active_1 + passive_1, per_patient(1, draws, settings)),
        (active_2 + passive_2, per_patient(2, draws, settings)),
        (false_positives, per_patient(1, draws, settings, infected=False)),
    ]

    clinics = np.where(read("all_clinics"), inputs.clinics, min(1, inputs.clinics)) * read("passive")
    active = _costs.active_screening(read("active_screening") * read("screened"), active_1 + active_2, draws, settings)
    passive = _costs.passive_screening(clinics, inputs.population, passive_1 + passive_2, draws, settings)
    control = _costs.vector_control(read("vector_control") * read("bank_km"), draws, settings)
    ill_days = read("person_days_1") * draws["disability_stage_1"] + read("person_days_2") * draws["disability_stage_2"]

    yearly = {
        "cost_active_screening": active.cost,
        "cost_passive_screening": passive.cost,
        "cost_vector_control": control.cost,
        "cost_treatment": sum(count * each.cost for count, each in patients),
        "yld": growth * ill_days / 365 + sum(count * each.disability_years for count, each in patients),
        "new_infections": growth * read("new_infections"),
        "cases_reported": sum(count for count, _ in patients),
        "deaths_undetected": growth * read("deaths"),
        "deaths_treated": sum(count * each.deaths for count, each in patients),
        "tests_catt": active.used["catt"],
        "tests_rdt": passive.used["rdt"],
        "tests_microscopy": active.used["microscopy"] + passive.used["microscopy"],
        "targets": control.used["targets"],
    }
    for drug, _ in settings.treatment_days:
        yearly[f"courses_{drug}"] = sum(count * each.courses[drug] for count, each in patients)
    return {name: np.asarray(values, float) for name, values in yearly.items()}

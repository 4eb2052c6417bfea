"""Value every run of a projection."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr

from glossina.base.random import Streams
from glossina.base.statistics import QUANTILES
from glossina.base.types import Array, Floats
from glossina.economics import costs
from glossina.economics.inputs import Draws, draw_inputs
from glossina.economics.life_years import discounted_years, remaining_years
from glossina.economics.settings import EconomicsSettings, ValueInputs
from glossina.economics.treatment import per_patient
from glossina.projection.cubes import FINDINGS

_COSTS = ("cost_active_screening", "cost_passive_screening", "cost_vector_control", "cost_treatment")
_LOW_INCIDENCE = 1e-4
_BLOCK = 1000
"""Runs valued at once: few enough for their arrays to stay in the processor's cache."""
_EVENTS = (
    *("new_infections", "deaths", "detected", "person_days_1", "person_days_2", "reported_false_positives"),
    *("reported_active_1", "reported_active_2", "reported_passive_1", "reported_passive_2"),
    *("active_screening", "all_clinics", "vector_control", "screened", "passive", "bank_km"),
)
_PASSED_ON = ("eot_year", "eoi_year", "coverage_assumed", "targeted_coverage", "full_coverage")
Events = Mapping[str, Array]


def value(projection: xr.Dataset, inputs: ValueInputs, streams: Streams) -> xr.Dataset:
    settings, years, count = inputs.settings, projection["year"].to_numpy(), projection.sizes["run"]
    draws = draw_inputs(settings.inputs, projection.sizes["parameter_set"], streams)
    blocks = [Valuation(projection, slice(start, start + _BLOCK), draws, inputs) for start in range(0, count, _BLOCK)]
    people = float(projection["model_population"]) * projection["growth"].to_numpy()

    strategies = projection["strategy"].to_numpy()
    variables: dict[str, Any] = {}
    for place, strategy in enumerate(strategies):
        # One strategy at a time, so that a projection opened lazily is never whole in memory.
        events = read_events(projection, strategy)
        for name, (dims, values) in _value_strategy(events, blocks, years, people, settings).items():
            if name not in variables:
                variables[name] = ("strategy", *dims), np.empty((len(strategies), *values.shape), values.dtype)
            variables[name][1][place] = values

    variables |= {name: ("parameter_set", values) for name, values in draws.items()}
    variables |= {name: projection[name].compute() for name in _PASSED_ON if name in projection}
    variables |= {name: projection[name].compute().variable for name in (*FINDINGS, "ancestor") if name in projection}
    coords = {
        **{name: projection[name].variable for name in ("strategy", "parameter_set")},
        **{name: projection[name].variable for name in ("data_year", "quiet_years") if name in projection.dims},
        "horizon": list(settings.horizons),
        "discount_rate": list(settings.discount_rates),
        "year": years,
        "statistic": ["mean", *QUANTILES],
    }
    return xr.Dataset(variables, coords, {name: projection.attrs[name] for name in ("zone", "fit_status")})


def read_events(projection: xr.Dataset, strategy: str) -> Events:
    """What happens under a strategy, over (run, year), and the numbers that say what the strategy is."""
    place = projection.indexes["strategy"].get_loc(strategy)
    return {name: projection.variables[name].isel(strategy=place).to_numpy() for name in _EVENTS}


class Valuation:
    """Of some of a zone's runs, each at its own draw of the economic inputs."""

    def __init__(self, projection: xr.Dataset, runs: slice | Array, draws: Draws, inputs: ValueInputs) -> None:
        draw = projection.variables["draw"][runs].to_numpy()
        self.runs, self._inputs, settings = runs, inputs, inputs.settings
        self._growth = projection.variables["growth"].to_numpy()[:, None]
        self._draws = {name: values[draw] for name, values in draws.items()}
        self._patients = [
            per_patient(1, self._draws, settings),
            per_patient(2, self._draws, settings),
            per_patient(1, self._draws, settings, infected=False),
        ]
        self.years_lost = remaining_years(self._draws["age_at_death"], settings)

    def yearly(self, events: Events) -> dict[str, Floats]:
        """Undiscounted amounts over (year, run), for the real population."""

        def read(name: str) -> Floats:
            return np.ascontiguousarray(events[name][self.runs].T, float)

        inputs, settings, draws, growth = self._inputs, self._inputs.settings, self._draws, self._growth
        false_positives = read("reported_false_positives")
        active_1, active_2 = read("reported_active_1") - false_positives, read("reported_active_2")
        passive_1, passive_2 = read("reported_passive_1"), read("reported_passive_2")
        counts = np.stack([active_1 + passive_1, active_2 + passive_2, false_positives])

        def treated(each: list[Floats]) -> Floats:
            return np.einsum("kyr,kr->yr", counts, np.stack(each))

        fewest = min(1, inputs.clinics)
        clinics = (fewest + read("all_clinics") * (inputs.clinics - fewest)) * events["passive"]
        screened = read("active_screening") * events["screened"]
        active = costs.active_screening(screened, active_1 + active_2, draws, settings)
        passive = costs.passive_screening(clinics, inputs.population, passive_1 + passive_2, draws, settings)
        control = costs.vector_control(read("vector_control") * events["bank_km"], draws, settings)
        ill_days = sum(read(f"person_days_{stage}") * draws[f"disability_stage_{stage}"] for stage in (1, 2))

        yearly: dict[str, Any] = {
            "cost_active_screening": active.cost,
            "cost_passive_screening": passive.cost,
            "cost_vector_control": control.cost,
            "cost_treatment": treated([each.cost for each in self._patients]),
            "yld": growth / 365 * ill_days + treated([each.disability_years for each in self._patients]),
            "new_infections": growth * read("new_infections"),
            "cases_reported": counts.sum(axis=0),
            "deaths_undetected": growth * read("deaths"),
            "deaths_treated": treated([each.deaths for each in self._patients]),
            "tests_catt": active.used["catt"],
            "tests_rdt": passive.used["rdt"],
            "tests_microscopy": active.used["microscopy"] + passive.used["microscopy"],
            "targets": control.used["targets"],
        }
        for drug, _ in settings.treatment_days:
            yearly[f"courses_{drug}"] = treated([each.courses[drug] for each in self._patients])
        yearly["cost"] = sum(yearly[name] for name in _COSTS)
        yearly["dalys"] = (yearly["deaths_undetected"] + yearly["deaths_treated"]) * self.years_lost + yearly["yld"]
        return yearly


def _value_strategy(
    events: Events, blocks: list[Valuation], years: Array, people: Floats, settings: EconomicsSettings
) -> dict[str, tuple[tuple[str, ...], Array]]:
    count = len(events["deaths"])
    counted = (years <= np.array(settings.horizons)[:, None]).astype(float)
    discount = (1 + np.array(settings.discount_rates, float)[:, None]) ** -(years - years[0])
    weights = counted[:, None] * discount
    totals: dict[str, Floats] = {}
    by_year: dict[str, Floats] = {}
    sums: dict[str, Floats] = {}
    for block in blocks:
        yearly = block.yearly(events)
        for name, values in _totals(yearly, block.years_lost, counted, weights, settings).items():
            if name not in totals:
                totals[name] = np.empty((count, *values.shape[1:]), np.float32)
            totals[name][block.runs] = values
        for name, values in yearly.items():
            if name not in by_year:
                by_year[name], sums[name] = np.empty((len(years), count), np.float32), np.zeros(len(years))
            by_year[name][:, block.runs] = values
            sums[name] += values.sum(axis=1)

    variables: dict[str, tuple[tuple[str, ...], Array]] = {
        name: (("run", "horizon", "discount_rate")[: values.ndim], values) for name, values in totals.items()
    }
    ranks = np.round(np.array(list(QUANTILES.values())) * (count - 1)).astype(int)
    for name, values in by_year.items():
        values.sort(axis=1)
        variables[f"yearly_{name}"] = ("year", "statistic"), np.column_stack([sums[name] / count, values[:, ranks]])
    variables["p_low_incidence"] = ("year",), (by_year["cases_reported"] < _LOW_INCIDENCE * people[:, None]).mean(1)
    detected, missed = (events[name].sum(axis=0, dtype=float) for name in ("detected", "deaths"))
    variables["share_reported"] = ("year",), detected / np.where(detected + missed > 0, detected + missed, np.nan)
    return variables


def _totals(
    yearly: dict[str, Floats], years_lost: Floats, counted: Floats, weights: Floats, settings: EconomicsSettings
) -> dict[str, Floats]:
    """Over (run, horizon), and for money and DALYs the discount rate too, as `weights` has them for each year."""

    def present_value(amounts: Floats) -> Floats:
        return (amounts.T @ weights.reshape(-1, len(amounts)).T).reshape(-1, *weights.shape[:2])

    totals = {name: present_value(yearly[name]) for name in (*_COSTS, "yld")}
    lost = np.stack([discounted_years(years_lost, rate) for rate in settings.discount_rates], axis=-1)
    totals["yll"] = present_value(yearly["deaths_undetected"] + yearly["deaths_treated"]) * lost[:, None]
    totals["cost"] = np.sum([totals[name] for name in _COSTS], axis=0)
    totals["dalys"] = totals["yll"] + totals["yld"]
    return totals | {name: values.T @ counted.T for name, values in yearly.items() if name not in totals}

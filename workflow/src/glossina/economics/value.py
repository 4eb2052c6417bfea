"""Value every run of a projection."""

from collections import defaultdict
from typing import Any

import numpy as np
import xarray as xr

from glossina.base.random import Streams
from glossina.base.statistics import QUANTILES
from glossina.base.types import Array, Floats
from glossina.economics.inputs import draw_inputs
from glossina.economics.life_years import discounted_years
from glossina.economics.settings import EconomicsSettings, ValueInputs
from glossina.economics.valuation import COSTS, VALUED, Events, Valuation, read_events
from glossina.projection.findings import FINDINGS

_LOW_INCIDENCE = 1e-4
_COORDINATES = ("strategy", "run", "draw", "variant", "parameter_set", "data_year", "quiet_years")
_PASSED_ON = (
    *("eot_year", "eoi_year", "coverage_assumed", "targeted_coverage", "full_coverage"),
    *("label_en", "label_fr", "description_en", "description_fr"),
    *("ancestor", *FINDINGS),
)
NEEDED = {*VALUED, *_COORDINATES, *_PASSED_ON, "growth", "model_population"}
"""All that `value` reads of a projection."""


def value(projection: xr.Dataset, inputs: ValueInputs, streams: Streams) -> xr.Dataset:
    settings, years = inputs.settings, projection["year"].to_numpy()
    draws = draw_inputs(settings.inputs, projection.sizes["parameter_set"], streams)
    valuation = Valuation(projection, slice(None), draws, inputs)
    people = float(projection["model_population"]) * projection["growth"].to_numpy()

    strategies = projection["strategy"].to_numpy()
    variables: dict[str, Any] = {}
    for place, strategy in enumerate(strategies):
        events = read_events(projection, strategy)
        for name, (dims, values) in _value_strategy(events, valuation, years, people, settings).items():
            if name not in variables:
                variables[name] = ("strategy", *dims), np.empty((len(strategies), *values.shape), values.dtype)
            variables[name][1][place] = values

    variables |= {name: ("parameter_set", values) for name, values in draws.items()}
    variables |= {name: projection.variables[name].compute() for name in _PASSED_ON if name in projection}
    coords = {
        **{name: projection.variables[name].compute() for name in _COORDINATES if name in projection.coords},
        "horizon": list(settings.horizons),
        "discount_rate": list(settings.discount_rates),
        "year": years,
        "statistic": ["mean", *QUANTILES],
    }
    return xr.Dataset(variables, coords, {name: projection.attrs[name] for name in ("zone", "fit_status")})


def _value_strategy(
    events: Events, valuation: Valuation, years: Array, people: Floats, settings: EconomicsSettings
) -> dict[str, tuple[tuple[str, ...], Array]]:
    count = len(events["deaths"])
    ranks = np.round(np.array(list(QUANTILES.values())) * (count - 1)).astype(int)
    totals, by_year, low_incidence = _Totals(count, settings), defaultdict(list), []
    for year, amounts, population in zip(years, valuation.year_by_year(events), people, strict=True):
        totals.add(amounts, year, year - years[0])
        low_incidence.append(np.count_nonzero(amounts["cases_reported"] < _LOW_INCIDENCE * population) / count)
        for name, values in amounts.items():
            # Late in a projection most runs have nothing, and no amount is negative.
            rare = np.count_nonzero(values > 0) < count - ranks[-1]
            by_year[name].append([values.sum() / count, *(0 * ranks if rare else np.sort(values)[ranks])])

    variables: dict[str, tuple[tuple[str, ...], Array]] = {
        name: (("run", "horizon", "discount_rate")[: values.ndim], values)
        for name, values in totals.by_run(valuation.years_lost).items()
    }
    variables |= {f"yearly_{name}": (("year", "statistic"), np.array(rows, float)) for name, rows in by_year.items()}
    variables["p_low_incidence"] = ("year",), np.array(low_incidence)
    detected, missed = (events[name].sum(axis=0, dtype=float) for name in ("detected", "deaths"))
    variables["share_reported"] = ("year",), detected / np.where(detected + missed > 0, detected + missed, np.nan)
    return variables


class _Totals:
    """Each run's running sums, noted at every horizon. Money and DALYs have one for each discount rate."""

    def __init__(self, runs: int, settings: EconomicsSettings) -> None:
        self._horizons, self._rates = settings.horizons, settings.discount_rates
        self._sums = {name: np.zeros((len(self._rates), runs), np.float32) for name in (*COSTS, "yld", "deaths")}
        self._noted: dict[int, dict[str, Floats]] = {}

    def add(self, amounts: dict[str, Floats], year: int, years_on: int) -> None:
        discount = ((1 + np.array(self._rates, float)[:, None]) ** -years_on).astype(np.float32)
        deaths = amounts["deaths_undetected"] + amounts["deaths_treated"]
        for name, values in (amounts | {"deaths": deaths}).items():
            if name in ("cost", "dalys"):
                continue
            sums = self._sums.setdefault(name, np.zeros_like(values)) if not years_on else self._sums[name]
            sums += values * discount if sums.ndim == 2 else values
        if year in self._horizons:
            self._noted[year] = {name: sums.copy() for name, sums in self._sums.items()}

    def by_run(self, years_lost: Floats) -> dict[str, Floats]:
        """Over (run, horizon), and then the discount rate."""
        noted = [self._noted.get(horizon, self._sums) for horizon in self._horizons]
        totals = {name: np.stack([each[name] for each in noted]) for name in self._sums}
        totals["yll"] = totals.pop("deaths") * np.stack([discounted_years(years_lost, rate) for rate in self._rates])
        totals["cost"] = np.sum([totals[name] for name in COSTS], axis=0)
        totals["dalys"] = totals["yll"] + totals["yld"]
        return {name: np.moveaxis(values, -1, 0) for name, values in totals.items()}

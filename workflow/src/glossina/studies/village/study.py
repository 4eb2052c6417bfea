"""The stages that simulate: parameters, the grid of one village, and the shortlist."""

import logging
from functools import cache

import numpy as np
import xarray as xr
from scipy.optimize import brentq

from glossina.base.errors import InputError
from glossina.base.random import Streams
from glossina.studies.village.inputs import GridInputs, ParameterInputs, Setting, ShortlistInputs
from glossina.studies.village.search import search, whole_batches
from glossina.studies.village.settings import Values
from glossina.studies.village.simulate import Simulator
from glossina.studies.village.value import valued
from glossina.transmission.parameters import Parameters

PARAMETERS = tuple(Values.model_fields)
_ROUGH_RUNS = 2048
_HIGHEST_R0 = 5
_log = logging.getLogger(__name__)


def given_parameters(inputs: ParameterInputs, streams: Streams) -> xr.Dataset:
    """One set, with R0 calibrated unless it is given."""
    values = inputs.values.model_dump()
    if values["R0"] is not None:
        return _one_set(values).assign_attrs(source="given")
    values["R0"], error = _calibrated_r0(inputs, streams.under("village", "calibration"))
    _log.info("R0 is %.5f, with a Monte Carlo error of %.5f.", values["R0"], error)
    return _one_set(values).assign_attrs(source="calibrated", R0_se=error, calibrated_to=inputs.calibration.dalys)


def posterior_parameters(fit: xr.DataTree, name: str) -> xr.Dataset:
    """Every draw, at the rates of passive detection before any improvement."""
    if fit.attrs.get("variant") != "humans":
        raise InputError(f"{name}: the village has no animals, so expected a zone's posterior_humans.nc.")
    sets = {}
    for parameter in PARAMETERS:
        if "posterior" not in fit.children or parameter not in fit["posterior"].data_vars:
            raise InputError(f"{name}: it has no draws of {parameter}; expected a posterior as Glossina wrote it.")
        sets[parameter] = fit["posterior"][parameter].to_numpy().ravel()
        if not (np.isfinite(sets[parameter]) & (sets[parameter] >= 0)).all():
            raise InputError(f"{name}: a draw of {parameter} is missing or negative; expected numbers, zero or more.")
    about = {"source": "posterior", "zone": fit.attrs.get("zone", name), "fit_status": fit.attrs.get("status", "")}
    if about["fit_status"] != "converged":
        _log.warning("The fit of %s has not converged, so the village's results are doubtful.", about["zone"])
    return xr.Dataset({key: ("set", values) for key, values in sets.items()}, attrs=about)


def run_grid(inputs: GridInputs, parameters: xr.Dataset, streams: Streams) -> xr.Dataset:
    streams = streams.under("village", "grid", inputs.setting.village.name)
    simulator = _simulator(inputs.setting, parameters, whole_batches(inputs.search.most_runs), streams)
    return search(simulator, inputs.grid, inputs.search, inputs.valuation, _facts(inputs.setting, parameters))


def run_shortlist(inputs: ShortlistInputs, parameters: xr.Dataset, streams: Streams) -> xr.Dataset:
    simulator = _simulator(inputs.setting, parameters, inputs.runs, streams.under("village", "shortlist"))
    cube = simulator.every_run(inputs.shortlist).assign(_facts(inputs.setting, parameters))
    return cube.assign(parameter_set=("run", simulator.draws)).assign_attrs(village=inputs.setting.village.name)


def _one_set(values: dict[str, float]) -> xr.Dataset:
    return xr.Dataset({name: ("set", [values[name]]) for name in PARAMETERS})


def _facts(setting: Setting, parameters: xr.Dataset) -> xr.Dataset:
    return xr.Dataset({"population": setting.village.population, "reported_share": float(parameters["u"].mean())})


def _simulator(setting: Setting, parameters: xr.Dataset, runs: int, streams: Streams) -> Simulator:
    sets = Parameters.of({name: parameters[name].to_numpy() for name in PARAMETERS})
    return Simulator(setting.village, sets, setting.transmission, setting.course, runs, streams)


def _calibrated_r0(inputs: ParameterInputs, streams: Streams) -> tuple[float, float]:
    """The R0 at which the paper's village has the target DALYs without screening, and its Monte Carlo error.

    Few runs find the place. Many, on either side of it, then give a straight line.
    """
    target, runs = inputs.calibration.dalys, inputs.calibration.runs

    @cache
    def miss(r0: float, count: int = min(runs, _ROUGH_RUNS), stream: str = "rough") -> tuple[float, float]:
        parameters = _one_set(inputs.values.model_dump() | {"R0": r0})
        cube = _simulator(inputs.paper, parameters, count, streams.under(stream)).every_run(None)
        dalys = valued(cube.assign(_facts(inputs.paper, parameters)), inputs.valuation)["dalys"].to_numpy()
        return dalys.mean() - target, dalys.var() / count

    low, high = 1.0, 1.0625
    while miss(high)[0] < 0:
        if high >= _HIGHEST_R0:
            raise InputError(
                f"village.calibration.dalys is {target:,g}, but even an R0 of {_HIGHEST_R0} gives only "
                f"{target + miss(high)[0]:,.0f}; expected a lower target, or a value for village.parameters.R0."
            )
        low, high = high, 2 * high - 1
    rough = 1 + brentq(lambda excess: miss(1 + excess)[0], low - 1, high - 1, xtol=1e-7, rtol=0.01)
    # Wide enough for the slope to stand clear of the noise, and no wider, since the line is not quite straight.
    step = (rough - 1) * min(0.5, max(0.04, 8 * np.sqrt(miss(rough)[1] * min(runs, _ROUGH_RUNS) / runs) / target))
    (below, variance_below), (above, variance_above) = (
        miss(rough + side * step, runs // 2, name) for side, name in ((-1, "below"), (1, "above"))
    )
    share = -below / (above - below) if above > below else np.inf
    if not -0.5 < share < 1.5:
        raise InputError(f"village.calibration.runs is {runs:,}, too few to settle R0 for this target; expected more.")
    error = np.sqrt((1 - share) ** 2 * variance_below + share**2 * variance_above) * 2 * step / (above - below)
    return float(rough + (2 * share - 1) * step), float(error)

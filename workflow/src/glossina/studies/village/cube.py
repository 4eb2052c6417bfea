"""The study's cubes, with words and units for every variable."""

from collections.abc import Mapping

import numpy as np
import xarray as xr

from glossina.files.cubes import CubeFormat
from glossina.studies.village.kernel import OUTCOMES

VILLAGE = CubeFormat("village", 1)
_WORDS = {
    "active_1": ("Stage 1 cases found by screening, discounted", "people"),
    "active_2": ("Stage 2 cases found by screening, discounted", "people"),
    "passive_1": ("Stage 1 cases found passively, discounted", "people"),
    "exits_2": ("People who leave stage 2 unscreened, treated or dead, discounted", "people"),
    "person_years_1": ("Time in stage 1, discounted", "person-years"),
    "person_years_2": ("Time in stage 2, discounted", "person-years"),
    "programme_years": ("Time for which screening is kept up, discounted", "year"),
    "rounds": ("Rounds of screening, discounted", "1"),
    "tested": ("People tested, discounted", "people"),
    "false_positives": ("Expected false positives, discounted", "people"),
    "infection_free": ("Nobody is infected at the horizon", "1"),
    "restarted": ("A passive case restarted screening", "1"),
    "infected": ("Mean number infected, before any round of that day", "people"),
    "runs": ("Runs behind the means", "1"),
    "population": ("Inhabitants", "people"),
    "reported_share": ("Share of the exits from stage 2 that is reported: the mean of u", "1"),
    "parameter_set": ("The run's position along `set` in parameters.nc", "1"),
    "strategy": ("Strategy", "1"),
    "village": ("Population and start", "1"),
    "year": ("Years since the start", "year"),
    "coverage": ("Share of the village tested in a round", "1"),
    "interval_months": ("Time between rounds", "month"),
    "clear_rounds": ("Rounds in a row without a case that stop screening", "1"),
    "clear_reactive_rounds": ("Rounds in a row without a case that stop reactive screening", "1"),
    "R0": ("Basic reproduction number", "1"),
    "r": ("Relative exposure of the high-risk group", "1"),
    "k1": ("Share of people at low risk", "1"),
    "eta_post": ("Passive detection in stage 1", "1/day"),
    "gamma_post": ("Exit from stage 2", "1/day"),
    "gamma_pre": ("Exit from stage 2 before any activity", "1/day"),
    "u": ("Share of the exits from stage 2 that is reported", "1"),
    "specificity": ("Specificity of screening", "1"),
}


def described(cube: xr.Dataset) -> xr.Dataset:
    cube = cube.assign({name: cube[name].astype(np.float32) for name in OUTCOMES if name in cube})
    for name, variable in cube.variables.items():
        variable.attrs = dict(zip(("long_name", "units"), _WORDS[str(name)], strict=True))
    return cube


def joined(villages: Mapping[str, xr.Dataset], parameters: xr.Dataset) -> xr.Dataset:
    """The grids over (village, strategy, batch), with the parameters behind them."""
    cube = xr.concat(list(villages.values()), "village", data_vars="all", coords="minimal", compat="override")
    cube = cube.assign_coords(village=list(villages)).assign(reported_share=cube["reported_share"].variable[0])
    about = ("source", "R0_se", "calibrated_to", "zone", "fit_status")
    cube.attrs = {name: parameters.attrs[name] for name in about if name in parameters.attrs}
    return cube.assign(parameters.data_vars)

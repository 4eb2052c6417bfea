"""The village study beside Davis et al. (2021). The paper's prices are used, whatever the config's are."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import pandas as pd
import xarray as xr

from glossina.config import Config
from glossina.published._tables import printed
from glossina.published._verdicts import UNEXPLAINED, Erratum, Row, Tolerance, compare
from glossina.transmission._settings import TransmissionSettings
from glossina.village._settings import Valuation, VillageSettings
from glossina.village._simulate import strategy_name
from glossina.village._tables import shortlist_table
from glossina.village._value import ranking

TABLE = "Village Table 3"
BEST = "Village best strategy"
_NEAR, _SAME = Tolerance(relative=0.15), Tolerance()
_SIMULATED = ("years", "discount_rate", "reactive_delay_months", "posterior", "parameters")
_STAND_INS = "The paper's transmission parameters are not available, and ours stand in with only R0 calibrated."


def comparison(
    cube: xr.Dataset, shortlist: xr.Dataset, own: VillageSettings, transmission: TransmissionSettings, paper: Config
) -> list[Row]:
    """`paper` is the default config."""
    return []

"""Yearly tables for one set of parameters."""

import numpy as np
import pandas as pd

from glossina.base.errors import InputError
from glossina.base.random import Streams
from glossina.base.types import Floats
from glossina.transmission.history import History
from glossina.transmission.ode import solve
from glossina.transmission.parameters import Parameters
from glossina.transmission.settings import DAYS_A_YEAR
from glossina.transmission.stochastic import Runs

_REFINEMENT = 16
"""One set costs next to nothing, so take steps of a day or less."""


def expected_table(one: Parameters, history: History, years: range, screened: Floats) -> pd.DataFrame:
    expected = solve(one, history, years, screened, _REFINEMENT)
    table = pd.DataFrame({"year": years, **{name: values[:, 0] for name, values in vars(expected).items()}})
    if not (np.isfinite(table) & (table > -1e-6)).all(axis=None):
        raise InputError("the parameters give rates too fast to solve; expected a smaller R0 or r, or a larger k_A.")
    return table.clip(lower=0)


def runs_table(
    one: Parameters, history: History, years: range, screened: Floats, count: int, streams: Streams
) -> pd.DataFrame:
    """Stochastic from the start of activities, without observation noise, in each year's real population."""
    runs = Runs(one.take(np.zeros(count, int)), history, min(history.activities_start, years.start), streams)
    while runs.year < years.start:
        runs.advance(0.0)
    parts = []
    for year, tested in zip(years, screened, strict=True):
        events = runs.advance(tested)
        counts = {
            "active_1": events.active_1 + events.false_positives,
            **{
                name: getattr(events, name)
                for name in ("active_2", "passive_1", "passive_2", "deaths", "new_infections")
            },
            "person_years_1": events.person_days_1 / DAYS_A_YEAR,
            "person_years_2": events.person_days_2 / DAYS_A_YEAR,
        }
        scaled = {name: values * history.growth(year) for name, values in counts.items()}
        parts.append(pd.DataFrame({"run": np.arange(count), "year": year, **scaled}))
    return pd.concat(parts).sort_values(["run", "year"], ignore_index=True)

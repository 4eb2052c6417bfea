"""The advice in recommendations.csv, and the zones' order there."""

from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from glossina.appraisal.advice import DOUBTS, KINDS, NONE, advise
from glossina.appraisal.cautions import Caution
from glossina.appraisal.terms import DecisionSettings

ADVICE_COLUMNS = (
    *("rank", "advice", "doubt", "rival", "p_worse", "p_costs_more", "p_eot_comparator"),
    *("step", "step_delta_cost", "step_dalys_averted", "step_p_eot"),
)


def advice_row(samples: xr.Dataset, comparator: str, terms: DecisionSettings) -> dict[str, Any]:
    found = advise(samples, comparator, np.array([terms.wtp_daly], float), np.array([terms.wtp_eot], float))
    names, means = samples["strategy"].to_numpy().tolist(), samples.mean("run")
    best, rival, step, base = found.best[0], found.rival[0], found.step[0], means.sel(strategy=comparator)
    row = {
        "advice": KINDS[found.kind[0, best]],
        "doubt": DOUBTS[found.doubt[0]],
        "rival": None if rival == NONE else names[rival],
        "p_worse": float(found.p_worse[0, best]),
        "p_costs_more": float(found.p_costs_more[best]),
        "p_eot_comparator": float(base["eliminated"]),
    }
    if step == NONE:
        return row
    own = means.isel(strategy=step)
    return row | {
        "step": names[step],
        "step_delta_cost": float(own["cost"] - base["cost"]),
        "step_dalys_averted": float(base["dalys"] - own["dalys"]),
        "step_p_eot": float(own["eliminated"]),
    }


def doubt_cautions(row: dict[str, Any]) -> list[Caution]:
    return [] if row["doubt"] == "none" else [Caution.of(f"doubt_{row['doubt']}", rival=row["rival"])]


def ranked(recommendations: pd.DataFrame) -> pd.DataFrame:
    """By what is at stake: the net benefit that would be lost by keeping the status quo."""
    table = recommendations.sort_values("nmeb", ascending=False, kind="stable")
    return table.assign(rank=table["nmeb"].notna().cumsum().where(table["nmeb"].notna()).astype("Int64"))

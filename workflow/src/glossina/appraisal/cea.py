"""Appraise one set of strategies, and say how firm the choice is."""

import pandas as pd
import xarray as xr

from glossina.appraisal.terms import DecisionSettings
from glossina.decision.benefit import nmeb, probability_optimal, standard_error
from glossina.decision.icer import icer_table

_STANDARD_ERRORS = 2


def appraise(samples: xr.Dataset, draw: xr.DataArray, comparator: str, settings: DecisionSettings) -> pd.DataFrame:
    """The ICER table with P(EoT) and NMEB. `samples` has `cost`, `dalys` and `eliminated` over (strategy, run).

    `close_call` marks rivals whose NMEB is within two Monte Carlo errors of the recommended strategy's.
    """
    table = icer_table(samples["cost"], samples["dalys"], comparator)
    samples = samples.sel(strategy=table["strategy"].to_numpy(object)).astype(float)
    delta = samples - samples.sel(strategy=comparator, drop=True)
    benefit = nmeb(
        delta["cost"], -delta["dalys"], delta["eliminated"], wtp_daly=settings.wtp_daly, wtp_eot=settings.wtp_eot
    )
    expected = benefit.mean("run")
    best = int(expected.to_numpy().argmax())  # A tie goes to the cheaper strategy, which comes first.
    shortfall = benefit.isel(strategy=best, drop=True) - benefit
    close = shortfall.mean("run") < _STANDARD_ERRORS * standard_error(shortfall, draw)
    return table.assign(
        p_eot=samples["eliminated"].mean("run").to_numpy(),
        p_eot_se=standard_error(samples["eliminated"], draw).to_numpy(),
        nmeb=expected.to_numpy(),
        nmeb_se=standard_error(benefit, draw).to_numpy(),
        p_optimal=probability_optimal(benefit, "run").to_numpy(),
        is_comparator=table["strategy"] == comparator,
        recommended=table.index == best,
        close_call=close.to_numpy(),
    )

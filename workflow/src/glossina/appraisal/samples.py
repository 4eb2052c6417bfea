"""A zone's runs as the decision analysis takes them."""

import xarray as xr

from glossina.appraisal.terms import DecisionSettings


def decision_samples(outcomes: xr.Dataset, terms: DecisionSettings) -> xr.Dataset:
    """`cost`, `dalys` and `eliminated` over (strategy, run), with each run's `draw`, and its `ancestor` if any."""
    horizon = outcomes.indexes["horizon"].get_loc(terms.horizon)
    rate = outcomes.indexes["discount_rate"].get_loc(terms.discount_rate)
    # Read whole: NetCDF is many times slower at picking every sixth number.
    values = {name: outcomes.variables[name].to_numpy()[..., horizon, rate].astype(float) for name in ("cost", "dalys")}
    values["eliminated"] = (outcomes.variables["eot_year"].to_numpy() <= terms.eot_year).astype(float)
    return xr.Dataset(
        {name: (("strategy", "run"), each) for name, each in values.items()},
        {
            "strategy": outcomes["strategy"].to_numpy(),
            **{name: ("run", outcomes[name].to_numpy()) for name in ("draw", "ancestor") if name in outcomes},
        },
    )

"""A whole decision analysis as flat tables."""

import itertools
from collections.abc import Mapping, Sequence

import pandas as pd
import xarray as xr

from glossina.base.errors import InputError
from glossina.decision.benefit import expected_loss, net_benefit
from glossina.decision.curves import acceptability
from glossina.decision.icer import icer_table
from glossina.decision.information import evpi, evppi
from glossina.decision.premium import elimination_premium
from glossina.decision.samples import WEIGHT, average, error

NAMES = ("icer", "acceptability", "loss", "premium", "evpi", "evppi")


def decision_tables(
    samples: xr.Dataset,
    wtp: Sequence[float],
    wtp_eot: Sequence[float],
    comparator: str | None,
    parameters: xr.Dataset | None = None,
    groups: Mapping[str, Sequence[str]] | None = None,
) -> dict[str, pd.DataFrame]:
    """`samples` is over (..., strategy, run). Each further dimension becomes a column of every table."""
    extra = {str(dim): samples[dim].to_numpy() for dim in samples["cost"].dims if dim not in ("strategy", "run")}
    parts: dict[str, list[pd.DataFrame]] = {}
    for position in itertools.product(*(range(len(labels)) for labels in extra.values())):
        one = samples.isel(dict(zip(extra, position, strict=True)))
        one = one.drop_vars([name for name in one.coords if name not in ("strategy", "draw", "ancestor", WEIGHT)])
        for name, table in _tables(one, wtp, wtp_eot, comparator, parameters, groups).items():
            for (dim, labels), at in zip(extra.items(), position, strict=True):
                if dim in table:
                    raise InputError(f"The samples have a dimension {dim}; expected no name that {name}.csv uses.")
                table[dim] = labels[at]
            parts.setdefault(name, []).append(table)
    return {name: pd.concat(tables, ignore_index=True) for name, tables in parts.items()}


def _tables(
    samples: xr.Dataset,
    wtp: Sequence[float],
    wtp_eot: Sequence[float],
    comparator: str | None,
    parameters: xr.Dataset | None,
    groups: Mapping[str, Sequence[str]] | None,
) -> dict[str, pd.DataFrame]:
    icer = icer_table(samples["cost"], samples["dalys"], comparator)
    comparator = icer["strategy"][0] if comparator is None else comparator
    samples = samples.sel(strategy=icer["strategy"].to_numpy(object))
    delta = samples - samples.sel(strategy=comparator, drop=True)
    icer = icer.assign(delta_cost_se=error(delta["cost"]).to_numpy(), dalys_averted_se=error(delta["dalys"]).to_numpy())
    icer["icer_se"] = _icer_errors(icer, samples)
    chances = acceptability(samples, wtp_daly=wtp, wtp_eot=wtp_eot)
    tables = {
        "icer": icer.assign(is_comparator=icer["strategy"] == comparator),
        "acceptability": _flat(chances[["probability", "probability_se", "optimal"]], "strategy"),
    }
    if "eliminated" in samples:
        tables["icer"]["p_eot"] = average(samples["eliminated"]).to_numpy()
        tables["icer"]["p_eot_se"] = error(samples["eliminated"]).to_numpy()
        tables["premium"] = _flat(elimination_premium(samples, wtp_daly=wtp), "strategy")

    parts: dict[str, list[pd.DataFrame]] = {"loss": [], "evpi": []} | ({} if parameters is None else {"evppi": []})
    for per_point in wtp_eot:  # One at a time, since a heat map of every run would not fit in memory.
        benefit = net_benefit(delta.drop_vars("eliminated", errors="ignore"), wtp_daly=wtp)
        if per_point:
            benefit = benefit + 100 * per_point * delta["eliminated"]
        benefit = benefit.expand_dims(wtp_eot=[per_point])
        loss = expected_loss(benefit).assign(nmeb=average(benefit), nmeb_se=error(benefit))
        parts["loss"].append(_flat(loss, "strategy"))
        parts["evpi"].append(_flat(evpi(benefit)))
        if parameters is not None:
            # A weight scales all of a draw's benefits alike, so the plain regression on these gives the weighted value.
            scaled = (benefit * benefit[WEIGHT].variable).drop_vars(WEIGHT) if WEIGHT in benefit.coords else benefit
            partial = evppi(
                scaled, parameters, {name: [str(name)] for name in map(str, parameters)} | {**(groups or {})}
            )
            parts["evppi"].append(_flat(partial.rename(evppi_se="se"), "parameter"))
    for name, rows in parts.items():
        tables[name] = pd.concat(rows).sort_values("wtp", kind="stable")
    return tables


def _icer_errors(icer: pd.DataFrame, samples: xr.Dataset) -> pd.Series:
    """By the delta method."""
    errors = pd.Series(float("nan"), icer.index)
    for cheaper, dearer in itertools.pairwise(icer.index[icer["status"].isin(["minimum_cost", "efficient"])]):
        step = samples.isel(strategy=dearer, drop=True) - samples.isel(strategy=cheaper, drop=True)
        errors[dearer] = float(error(step["cost"] + icer["icer"][dearer] * step["dalys"]) / -average(step["dalys"]))
    return errors


def _flat(result: xr.Dataset, *rows: str) -> pd.DataFrame:
    both = ["wtp_eot"] if "wtp_eot" in result.dims else []
    table = result.to_dataframe(["wtp_daly", *both, *rows]).reset_index()
    return table[["wtp_daly", *rows, *result.data_vars, *both]].rename(columns={"wtp_daly": "wtp"})

"""The study's tables, at one valuation."""

from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from glossina.decision import acceptability, icer_table
from glossina.studies.village.settings import PASSIVE, Grid, Valuation
from glossina.studies.village.study import PARAMETERS
from glossina.studies.village.value import CLEAR_GAP, cost_parts, ranking, treated_share, valued

GDP = 561.78
"""For each person of the DRC in 2018, as in the paper's results."""
_GDP_MULTIPLES = (0, 0.01, 0.02, 0.03, 0.05, 0.1, 0.2, 0.3, 0.5, 0.75, 1, 1.5, 2, 3)
_LEVERS = list(Grid.model_fields)


def tables(cube: xr.Dataset, shortlist: xr.Dataset, valuation: Valuation) -> dict[str, pd.DataFrame]:
    return {
        "strategies": strategy_table(cube, valuation),
        "best": best_by_threshold(cube, valuation),
        "best_by_coverage": best_by_coverage(cube, valuation),
        "shortlist": shortlist_table(shortlist, valuation),
        "acceptability": acceptability_table(shortlist, valuation),
        "parameters": parameter_table(cube),
    }


def strategy_table(cube: xr.Dataset, valuation: Valuation) -> pd.DataFrame:
    parts = []
    for name in cube["village"].values:
        village = cube.sel(village=name)
        table = ranking(village, valuation)
        for outcome in ("infection_free", "restarted"):
            table[f"p_{outcome}"] = village[outcome].astype(float).mean("batch").to_series()[table["strategy"]].values
        parts.append(pd.DataFrame({"village": name, **table, **_terms(cube, valuation)}))
    return pd.concat(parts, ignore_index=True)


def best(village: xr.Dataset, valuation: Valuation, most_coverage: float = 1) -> dict[str, Any]:
    """The best strategy, the next, and the span of those that cannot be told from the best."""
    table = ranking(village, valuation, most_coverage)
    tied, runner_up = table[table["tied"]], table.iloc[min(1, len(table) - 1)]
    # Passive surveillance has a coverage, but no interval and no stopping rule.
    spans = {lever: tied[lever][(tied["coverage"] > 0) | (lever == "coverage")] for lever in _LEVERS[:3]}
    return {
        "village": village["village"].item(),
        **_terms(village, valuation),
        "most_coverage": most_coverage,
        **table.iloc[0][["strategy", *_LEVERS, "runs", "net_benefit", "net_benefit_se"]],
        "next": runner_up["strategy"],
        "lead": runner_up["behind"],
        "lead_se": runner_up["behind_se"],
        "tied": len(tied) - 1,
        **{f"tied_{lever}_{end}": span.agg(end) for lever, span in spans.items() for end in ("min", "max")},
    }


def best_by_threshold(cube: xr.Dataset, valuation: Valuation) -> pd.DataFrame:
    return pd.DataFrame(
        best(cube.sel(village=name), valuation.model_copy(update={"wtp_daly": wtp, "treated_share": share}))
        for name in cube["village"].values
        for share in sorted({treated_share(cube, valuation), 1.0})
        for wtp in sorted({valuation.wtp_daly, *(round(GDP * multiple, 2) for multiple in _GDP_MULTIPLES)})
    )


def best_by_coverage(cube: xr.Dataset, valuation: Valuation) -> pd.DataFrame:
    return pd.DataFrame(
        best(cube.sel(village=name), valuation, limit)
        for name in cube["village"].values
        for limit in np.unique(cube["coverage"])[1:]
    )


def shortlist_table(shortlist: xr.Dataset, valuation: Valuation) -> pd.DataFrame:
    """As the paper's Table 3. `icer_doubtful` marks a row whose DALYs cannot be told from those it is set against."""
    samples, runs = valued(shortlist, valuation), shortlist.sizes["run"]
    table = icer_table(samples["cost"], samples["dalys"], PASSIVE).set_index("strategy")
    table = shortlist[_LEVERS].to_dataframe().loc[table.index, _LEVERS].join(table)
    for name in ("cost", "dalys"):
        table[f"{name}_se"] = samples[name].std("run", ddof=1).to_series() / np.sqrt(runs)
        for end, level in (("lower", 0.025), ("upper", 0.975)):
            table[f"{name}_{end}"] = samples[name].quantile(level, "run").to_series()
    table["acer"] = table["delta_cost"] / table["dalys_averted"].where(table["dalys_averted"] > 0)

    against, averted, errors = table.index[0], [], []
    for name, status in table["status"].items():
        difference = (samples["dalys"].sel(strategy=against) - samples["dalys"].sel(strategy=name)).to_numpy()
        averted.append(difference.mean() if name != against else np.nan)
        errors.append(difference.std(ddof=1) / np.sqrt(runs) if name != against else np.nan)
        against = name if status == "efficient" else against
    table["extra_dalys_averted"], table["extra_dalys_averted_se"] = averted, errors
    table["icer_doubtful"] = np.abs(averted) <= CLEAR_GAP * np.array(errors)

    for name, part in cost_parts(shortlist, valuation).items():
        table[f"cost_{name}"] = pd.Series(part.mean("run", dtype=float).to_numpy(), shortlist["strategy"].to_numpy())
    for name in ("infection_free", "restarted"):
        table[f"p_{name}"] = shortlist[name].mean("run", dtype=float).to_series()
    terms = {"runs": runs, "treated_share": treated_share(shortlist, valuation)}
    return pd.DataFrame({"village": shortlist.attrs["village"], **table.reset_index(), **terms})


def acceptability_table(shortlist: xr.Dataset, valuation: Valuation) -> pd.DataFrame:
    thresholds = sorted({valuation.wtp_daly, *np.geomspace(1, 3 * GDP, 48).round(2).tolist()})
    curves = acceptability(valued(shortlist, valuation), wtp_daly=thresholds)
    return curves[["probability", "probability_se", "optimal"]].to_dataframe(["wtp_daly", "strategy"]).reset_index()


def parameter_table(cube: xr.Dataset) -> pd.DataFrame:
    rows = []
    for name in PARAMETERS:
        lower, median, upper = np.quantile(cube[name], [0.025, 0.5, 0.975])
        source = "given" if cube.attrs["source"] == "calibrated" and name != "R0" else cube.attrs["source"]
        error = cube.attrs["R0_se"] if source == "calibrated" else np.nan
        rows.append(
            {"parameter": name, "median": median, "lower": lower, "upper": upper, "se": error, "source": source}
        )
    return pd.DataFrame(rows)


def _terms(cube: xr.Dataset, valuation: Valuation) -> dict[str, float]:
    return {"wtp_daly": valuation.wtp_daly, "treated_share": treated_share(cube, valuation)}

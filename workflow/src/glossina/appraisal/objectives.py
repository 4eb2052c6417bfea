"""The strategy that each zone takes under each objective, from the zones' means."""

import numpy as np
import xarray as xr

from glossina.appraisal.settings import ObjectiveSettings
from glossina.appraisal.terms import DecisionSettings
from glossina.decision.benefit import nmeb

STATUS_QUO = "status_quo"


def expected(country: xr.Dataset, decision: DecisionSettings) -> xr.Dataset:
    """Means over (zone, strategy) on the decision's terms. A strategy that a zone lacks is NaN."""
    terms = {"horizon": decision.horizon, "discount_rate": decision.discount_rate, "statistic": "mean"}
    means = country[["cost", "dalys"]].sel(terms, drop=True).reset_coords(drop=True)
    means["p_eot"] = country["p_eot"].sel(year=decision.eot_year, drop=True).reset_coords(drop=True)
    delta = means - means.where(country["is_comparator"].reset_coords(drop=True)).sum("strategy")
    means["delta_cost"], means["dalys_averted"] = delta["cost"], 0 - delta["dalys"]
    means["nmeb"] = nmeb(
        delta["cost"], -delta["dalys"], delta["p_eot"], wtp_daly=decision.wtp_daly, wtp_eot=decision.wtp_eot
    )
    return means.transpose("zone", "strategy")


def choices(country: xr.Dataset, decision: DecisionSettings, settings: ObjectiveSettings) -> xr.Dataset:
    """`chosen_strategy` over (objective, zone), and for elimination `target_met`: 1, 0, or NaN without a target."""
    means = expected(country, decision)
    thresholds = f"{decision.wtp_daly:,.10g} USD a DALY and {decision.wtp_eot:,.10g} a point of P(EoT)"
    scores = {
        STATUS_QUO: ("Status quo", country["is_comparator"]),
        "minimum_cost": ("Minimum cost", -means["cost"]),
        "recommended": (f"Recommended: {thresholds}", country["recommended"]),
    }
    for wtp in sorted(set(settings.wtp_daly)):
        scores[f"wtp_{wtp:.15g}"] = f"{wtp:,.15g} USD a DALY", wtp * means["dalys_averted"] - means["delta_cost"]
    met = {}
    for year in sorted({*settings.eot_years, decision.eot_year} & set(country["year"].to_numpy().tolist())):
        chance = country["p_eot"].sel(year=year, drop=True)
        # All that are likely enough tie, so the cheapest of them wins; failing any, the likeliest.
        scores[f"eot_{year}"] = f"EoT by {year}", chance.clip(max=settings.eot_probability)
        met[f"eot_{year}"] = (chance >= settings.eot_probability).any("strategy").to_numpy()

    chosen = [_best(score, means, country["is_comparator"]) for _, score in scores.values()]
    no_target = np.full(country.sizes["zone"], np.nan)
    return xr.Dataset(
        {
            "chosen_strategy": (("objective", "zone"), np.array(chosen)),
            "target_met": (("objective", "zone"), np.array([met.get(name, no_target) for name in scores], float)),
        },
        coords={
            "objective": list(scores),
            "objective_label": ("objective", [label for label, _ in scores.values()]),
            "zone": country["zone"].to_numpy(),
        },
    )


def with_plan(chosen: xr.Dataset, plan: xr.DataArray) -> xr.Dataset:
    """The budget's plan, as one more objective."""
    plan = plan.reset_coords(drop=True).sel(zone=chosen["zone"])
    extra = xr.Dataset({"chosen_strategy": plan, "target_met": xr.full_like(plan, np.nan, float)})
    extra = extra.expand_dims(objective=["budget"]).assign_coords(objective_label=("objective", ["Within the budget"]))
    return xr.concat([chosen, extra], "objective")


def _best(score: xr.DataArray, means: xr.Dataset, is_comparator: xr.DataArray) -> list[str]:
    """Ties go as in the ICER table: to the cheaper, the healthier, the comparator, and then the first by name."""
    names = means["strategy"].to_numpy().astype(str)
    keys = [~is_comparator, means["dalys"], means["cost"], -score.astype(float), means["cost"].isnull()]
    arrays = [key.transpose("zone", "strategy").to_numpy() for key in keys]
    by_name = np.broadcast_to(names.argsort().argsort(), arrays[0].shape)
    return list(names[np.lexsort([by_name, *arrays])[:, 0]])

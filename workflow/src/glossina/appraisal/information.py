"""How firm a zone's decision is, and what more data would be worth to it."""

import numpy as np
import xarray as xr

from glossina import decision
from glossina.appraisal.samples import decision_samples
from glossina.appraisal.settings import Grid, InformationInputs, SurveySettings
from glossina.appraisal.surveys import positives, prevalence
from glossina.base.random import Streams
from glossina.base.types import Floats
from glossina.decision.samples import Clusters
from glossina.economics.settings import COST_INPUTS, DALY_WEIGHTS, Inputs

GROUPS = {
    "transmission": ["R0", "r", "k1"],
    "passive_detection": ["eta_post", "gamma_post", "gamma_pre", "u", "d_change", "d_steep", "eta_amp", "gamma_amp"],
    "animals": ["has_animals", "f_A", "k_A"],
    "coverage": ["targeted_coverage", "full_coverage"],
    "costs": COST_INPUTS,
    "daly_weights": DALY_WEIGHTS,
}
SURVEYS = {"screening": "humans", "animal": "animals"}
NEEDED = {
    *("cost", "dalys", "eot_year", "draw", "ancestor", "variant", "model_population", "growth"),
    *(f"past_infected_{hosts}" for hosts in SURVEYS.values()),
    *(name for names in GROUPS.values() for name in names),
}
"""All that `information` reads of the outcomes and the projection."""
_FEWEST_DRAWS = 20
"""With fewer, a regression is no estimate at all."""
_THRESHOLDS_AT_ONCE = 8
_CENTS = 2
"""Decimals kept of an error, which for a foregone choice is some 1e-200."""


def information(
    outcomes: xr.Dataset, projection: xr.Dataset, inputs: InformationInputs, streams: Streams
) -> xr.Dataset:
    terms, zone = inputs.decision, outcomes.attrs["zone"]
    samples = decision_samples(outcomes, terms)
    # Cheapest first, so that ties fall as they do in the ICER table.
    order = decision.icer_table(samples["cost"], samples["dalys"], inputs.comparator)["strategy"].to_numpy(object)
    samples = samples.sel(strategy=order)
    benefit = decision.net_benefit(
        samples, wtp_daly=terms.wtp_daly, wtp_eot=terms.wtp_eot, comparator=inputs.comparator
    )

    infected = prevalence(projection)
    people = float(projection["model_population"] * projection["growth"][0])
    # One stochastic run a draw cannot show how much of its outcome is chance.
    chance_known = projection["past_infected_humans"].dtype.kind == "f" or projection["draw"].to_index().has_duplicates
    perfect = _perfect_information(benefit, _parameters(outcomes, projection), infected, chance_known)
    parts = [_curves(samples, inputs), perfect]
    for name, hosts in SURVEYS.items():
        survey: SurveySettings = getattr(inputs, f"{name}_survey")
        sizes = np.unique(np.minimum(survey.sizes, int(people)) if hosts == "humans" else survey.sizes)
        counts = [
            positives(infected[hosts].to_numpy(), size, survey, streams.generator(zone, "survey", name, int(size)))
            for size in sizes
        ]
        found = xr.DataArray(counts, {"size": sizes}, ("size", "run"), name="positives")
        parts.append(_survey(benefit, found, survey, name))

    attrs = {
        **{name: outcomes.attrs[name] for name in ("zone", "fit_status")},
        "comparator": inputs.comparator,
        "recommended": order[benefit.mean("run").to_numpy().argmax()],
        **terms.model_dump(exclude={"comparator"}),
        "assumed": "the design, tests and prices of both surveys",
    }
    return xr.merge(parts, join="exact", compat="no_conflicts").assign_attrs(attrs)


def _thresholds(grid: Grid, own: float) -> Floats:
    even = np.linspace(0, grid.highest, grid.points)
    return np.union1d(even[~np.isclose(even, own, rtol=1e-9, atol=0)], [own])


def _curves(samples: xr.Dataset, inputs: InformationInputs) -> xr.Dataset:
    wtp_daly = _thresholds(inputs.curves.wtp_daly, inputs.decision.wtp_daly)
    wtp_eot = _thresholds(inputs.curves.wtp_eot, inputs.decision.wtp_eot)
    accepted = decision.acceptability(samples, wtp_daly=wtp_daly, wtp_eot=wtp_eot).drop_vars("best")
    names = {"probability": "p_optimal", "frontier": "frontier_probability"}
    accepted = accepted.rename({old + ending: new + ending for old, new in names.items() for ending in ("", "_se")})

    # A few thresholds at a time, since each takes a copy of all runs.
    losses = [
        decision.expected_loss(decision.net_benefit(samples, wtp_daly=some, wtp_eot=inputs.decision.wtp_eot))
        for some in np.array_split(wtp_daly, -(-len(wtp_daly) // _THRESHOLDS_AT_ONCE))
    ]
    loss = xr.concat(losses, "wtp_daly")
    least = loss.isel(strategy=loss["expected_loss"].argmin(["strategy"])["strategy"], drop=True)  # type: ignore[index]
    least = least.rename(expected_loss="evpi", expected_loss_se="evpi_se")

    premium = decision.elimination_premium(samples, wtp_daly=wtp_daly)
    premium["preferred"] = premium["status"] == "preferred"
    for name in ("premium", "premium_se", "opportunity_cost_dalys", "opportunity_cost_dalys_se"):
        # What a strategy wastes is no price of elimination unless it makes elimination likelier.
        premium[name] = premium[name].where(premium["status"] != "no_advantage")
    # Elsewhere these names are differences from the comparator.
    names = {"delta_cost": "extra_cost", "dalys_averted": "extra_dalys_averted", "delta_p_eot": "extra_p_eot"}
    premium = premium.rename({old + ending: new + ending for old, new in names.items() for ending in ("", "_se")})
    parts = [accepted, loss, least, premium.drop_vars("status")]
    return xr.merge(parts, join="exact", compat="no_conflicts").transpose("strategy", "wtp_daly", "wtp_eot")


def _parameters(outcomes: xr.Dataset, projection: xr.Dataset) -> xr.Dataset:
    has_animals = np.zeros(projection.sizes["parameter_set"])
    has_animals[projection["draw"].to_numpy()] = projection["variant"].to_numpy() == "animals"
    columns = {"has_animals": has_animals}
    for name in {name for names in GROUPS.values() for name in names} - set(columns):
        source = outcomes if name in Inputs.model_fields else projection
        # A projection from before coverage was drawn has the same in every draw.
        fixed = name in GROUPS["coverage"] and name not in source
        columns[name] = np.zeros(len(has_animals)) if fixed else source[name].to_numpy()
    return xr.Dataset(
        {name: ("draw", columns[name]) for name in sorted(columns)}, {"draw": projection["parameter_set"].to_numpy()}
    )


def _perfect_information(
    benefit: xr.DataArray, parameters: xr.Dataset, infected: xr.Dataset, chance_known: bool
) -> xr.Dataset:
    # Resampled runs bound the value of all parameters from above only, so a regression on all of them stands in.
    together = GROUPS | ({"all_parameters": list(map(str, parameters))} if "ancestor" in benefit.coords else {})
    values = dict.fromkeys([*GROUPS, "current_infection", *together], (np.nan, np.nan))
    if _can_regress(benefit):
        for known, groups in ((parameters, together), (infected, {"current_infection": list(SURVEYS.values())})):
            table = decision.evppi(benefit, known, groups).to_dataframe()
            values |= {name: (table.loc[name, "evppi"], table.loc[name, "evppi_se"]) for name in groups}

    whole = decision.evpi(benefit)
    lower, everything = ((float(whole[name]), float(whole[f"{name}_se"])) for name in ("parameters_lower", "evpi"))
    lower = lower if chance_known else (0.0, everything[1])
    # Each is a lower bound on the value of knowing all parameters. NaN never wins.
    values["all_parameters"] = max([lower, *(values[name] for name in together)], key=lambda pair: pair[0])
    values["everything"] = everything
    estimate, error = np.array(list(values.values())).T
    return xr.Dataset(
        {
            "evppi": ("group", estimate),
            "evppi_se": ("group", error.round(_CENTS)),
            "evpi_parameters_upper": max(float(whole["parameters_upper"]), values["all_parameters"][0]),
        },
        {"group": list(values)},
    )


def _survey(benefit: xr.DataArray, found: xr.DataArray, survey: SurveySettings, name: str) -> xr.Dataset:
    prices = {"setup_cost": survey.setup_cost, "unit_cost": survey.unit_cost}
    if _can_regress(benefit):
        result = decision.evsi_regression(benefit, found)
        result["evsi_se"] = result["evsi_se"].round(_CENTS)
    else:
        result = xr.Dataset({each: xr.full_like(found["size"], np.nan, float) for each in ("evsi", "evsi_se")})
    result["cost"] = decision.net_benefit_of_sampling(result.fillna(0), **prices)["study_cost"]
    result["net_benefit"] = result["evsi"] - result["cost"]
    return result.rename({each: f"{name}_{each}" for each in result.variables})


def _can_regress(benefit: xr.DataArray) -> bool:
    return Clusters.along_runs(benefit).count >= _FEWEST_DRAWS

"""The long name and units of every variable in a cube."""

import re

_REAL, _MODEL = "people", "people in the model population"

_TRANSMISSION = {
    "R0": ("basic reproduction number", "1"),
    "r": ("bites on a high-risk person, relative to a low-risk one", "1"),
    "k1": ("share of people at low risk", "1"),
    "eta_post": ("stage 1 passive detection rate", "1/day"),
    "gamma_post": ("stage 2 exit rate once activities start", "1/day"),
    "gamma_pre": ("stage 2 exit rate before activities", "1/day"),
    "specificity": ("specificity of active screening", "1"),
    "specificity_msf": ("specificity of active screening by MSF", "1"),
    "u": ("share of stage 2 exits that are reported", "1"),
    "d_change": ("midpoint of the improvement in passive detection", "year"),
    "d_steep": ("speed of the improvement in passive detection", "1/year"),
    "eta_amp": ("relative improvement in stage 1 passive detection", "1"),
    "gamma_amp": ("relative improvement in the stage 2 exit rate", "1"),
    "f_A": ("share of blood meals taken on reservoir animals", "1"),
    "k_A": ("reservoir animals per human", "1"),
}
_FIT = {
    "negative_tests": ("negative tests in a year whose number screened is unknown", _REAL),
    "active_cases": ("cases reported by active screening", _REAL),
    "passive_cases": ("cases reported by passive screening", _REAL),
    "active_stage_1": ("stage 1 among staged active cases", _REAL),
    "passive_stage_1": ("stage 1 among staged passive cases", _REAL),
    "log_likelihood": ("log likelihood of each observation", "1"),
    "screened": ("people screened in a year of active screening", _REAL),
}
_PROJECTION = {
    "new_infections": ("new human infections", _REAL),
    "deaths": ("deaths of undetected cases", _MODEL),
    "detected": ("infected people found and treated", _MODEL),
    "person_days_1": ("time lived in stage 1", "person-days in the model population"),
    "person_days_2": ("time lived in stage 2", "person-days in the model population"),
    "infected_humans": ("people infected at the end of the year", _MODEL),
    "infected_animals": ("animals infected at the end of the year", "animals in the model population"),
    "reported_active_1": ("stage 1 cases reported by active screening, false positives included", _REAL),
    "reported_active_2": ("stage 2 cases reported by active screening", _REAL),
    "reported_passive_1": ("stage 1 cases reported by passive screening", _REAL),
    "reported_passive_2": ("stage 2 cases reported by passive screening", _REAL),
    "reported_false_positives": ("false positives among reported cases", _REAL),
    "active_screening": ("whether there is active screening", "1"),
    "all_clinics": ("whether passive screening runs in all clinics", "1"),
    "vector_control": ("whether targets are deployed", "1"),
    "eot_year": ("year after the last human infection; the year after the last simulated means later", "year"),
    "eoi_year": ("first year from which no human or animal is infected; coded as eot_year", "year"),
    "growth": ("real population over the model population", "1"),
    "model_population": ("population in the reference year", _REAL),
    "posterior_draw": ("place in the variant's posterior, chains end to end", "1"),
    "passive": ("whether the strategy has passive screening", "1"),
    "bank_km": ("riverbank with targets", "km"),
    "case_coverage": ("share of cases near the riverbank with targets", "1"),
    "coverage_assumed": ("whether case_coverage is an assumption", "1"),
    "tsetse_reduction": ("fall in the zone's tsetse after a year of targets", "1"),
}
_OUTCOMES = {
    "cost": ("total cost", "USD"),
    "cost_active_screening": ("cost of active screening", "USD"),
    "cost_passive_screening": ("cost of passive screening", "USD"),
    "cost_vector_control": ("cost of vector control", "USD"),
    "cost_treatment": ("cost of treatment", "USD"),
    "dalys": ("disability-adjusted life years", "DALY"),
    "yll": ("years of life lost", "DALY"),
    "yld": ("years lived with disability, weighted", "DALY"),
    "cases_reported": ("reported cases", _REAL),
    "deaths_undetected": ("deaths of undetected cases", _REAL),
    "deaths_treated": ("deaths in spite of treatment", _REAL),
    "tests_catt": ("CATT tests used", "tests"),
    "tests_rdt": ("rapid diagnostic tests used", "tests"),
    "tests_microscopy": ("confirmations by microscopy", "tests"),
    "targets": ("tiny targets deployed", "targets"),
    "courses_pentamidine": ("courses of pentamidine", "courses"),
    "courses_nect": ("courses of NECT", "courses"),
    "courses_fexinidazole": ("courses of fexinidazole", "courses"),
    "p_low_incidence": ("chance of fewer than 1 reported case in 10,000 people", "1"),
    "share_reported": ("infections that end in detection, over those that end in detection or death", "1"),
}
_ECONOMIC_INPUTS = {
    "team_capacity": ("people that a mobile team screens", "people/year"),
    "team_capital": ("capital cost of a mobile team", "USD/year"),
    "team_management": ("running cost of a mobile team", "USD/year"),
    "passive_tests": ("passive tests in a clinic per 10,000 people", "tests/year"),
    "clinic_capital": ("capital cost of a clinic", "USD/year"),
    "passive_management": ("cost of managing passive screening", "USD/year"),
    "control_per_river_km": ("running cost of vector control on a km of river", "USD/year"),
    "programme_markup": ("national programme's mark-up", "1"),
    "delivery_markup": ("delivery mark-up on tests and drugs", "1"),
    "under_6_years": ("share of patients under 6 years", "1"),
    "under_35_kg": ("share of older patients under 35 kg", "1"),
    "late_stage_2": ("share of stage 2 patients with severe disease", "1"),
    "adverse_event_days": ("length of a serious adverse event", "day"),
    "age_at_death": ("age at death", "year"),
}
_COUNTRY = {
    "p_eot": ("chance that transmission is eliminated by the year", "1"),
    "p_eot_by_variant": ("chance that transmission is eliminated by the year, under each variant", "1"),
    "p_eoi": ("chance that infection is eliminated by the year", "1"),
    "weight": ("the variant's weight in the ensemble", "1"),
    "available": ("whether the zone has the strategy", "1"),
    "recommended": ("whether the strategy has the highest expected NMEB", "1"),
    "is_comparator": ("whether the strategy is the comparator", "1"),
}
_TOTALS = {
    "delta_cost": ("cost beyond the status quo's", "USD"),
    "dalys_averted": ("DALYs fewer than the status quo's", "DALY"),
    "nmeb": ("net monetary and elimination benefit, against the status quo", "USD"),
    "zones_eot": ("zones that have eliminated transmission by the year", "zones"),
    "p_all_eot": ("chance that every counted zone has eliminated transmission by the year", "1"),
    "p_over_budget": ("chance that the cost of all zones exceeds the total budget", "1"),
    "chosen_strategy": ("the zone's strategy under the objective; empty for a zone without results", "1"),
    "zones_counted": ("zones in the sum", "zones"),
    "zones_failed": ("zones left out because a job failed", "1"),
    "zones_insufficient_data": ("zones left out for lack of data", "1"),
    "zones_not_converged": ("zones counted although a fit did not converge", "1"),
    "objective": ("rule by which each zone's strategy is chosen", "1"),
    "objective_label": ("the objective in words", "1"),
    "area": ("all zones, or a coordination", "1"),
    "budget": ("most that may be spent to the horizon, discounted", "USD"),
    "maximise": ("what the plan maximises", "1"),
    "point": ("place on the frontier, from the cheapest plan", "1"),
    "frontier_strategy": ("the zone's strategy in the best plan for the budget", "1"),
    "plan_strategy": ("the zone's strategy in the best plan for the configured budget", "1"),
    "zones_changed": ("zones whose strategy is not the comparator", "zones"),
    "gap": ("how far the plan's gain may fall short of the best; 0 is proved optimal", "1"),
}
_INFORMATION = {
    "wtp_daly": ("willingness to pay for a DALY averted", "USD/DALY"),
    "wtp_eot": ("willingness to pay for a percentage point of P(EoT)", "USD/point"),
    "p_optimal": ("share of runs in which the strategy has the highest NMEB", "1"),
    "optimal": ("whether the strategy has the highest expected NMEB", "1"),
    "frontier_probability": ("p_optimal of the optimal strategy", "1"),
    "expected_loss": ("NMEB lost on average beside each run's best strategy", "USD"),
    "evpi": ("expected value of perfect information, chance included", "USD"),
    "evppi": ("expected value of knowing the group exactly", "USD"),
    "evpi_parameters_upper": ("upper bound on the value of knowing all parameters", "USD"),
    "group": ("what becomes known", "1"),
    "extra_cost": ("cost beyond that of the strategy preferred on DALYs alone", "USD"),
    "extra_dalys_averted": ("DALYs fewer than under the strategy preferred on DALYs alone", "DALY"),
    "extra_p_eot": ("P(EoT) beyond that of the strategy preferred on DALYs alone", "1"),
    "preferred": ("whether the strategy is the one preferred on DALYs alone", "1"),
    "justifiable_cost": ("extra cost that the DALYs averted justify", "USD"),
    "premium": ("premium of elimination: extra cost that the DALYs averted do not justify", "USD"),
    "premium_per_point": ("premium for each percentage point of P(EoT) gained", "USD/point"),
    "incremental_per_point": ("the same against the next cheaper efficient strategy", "USD/point"),
    "screening_size": ("people tested in the survey", _REAL),
    "animal_size": ("animals tested in the survey", "animals"),
}
_COORDINATES = {
    "year": ("calendar year", "year"),
    "horizon": ("last year counted", "year"),
    "discount_rate": ("yearly discount rate", "1"),
    "run": ("stochastic run", "1"),
    "draw": ("draw of the parameters", "1"),
    "parameter_set": ("the parameters of a draw; select with a run's draw", "1"),
    "chain": ("Markov chain", "1"),
    "variant": ("model variant", "1"),
    "strategy": ("strategy", "1"),
    "statistic": ("mean, median, and lower and upper ends of the 95% interval over runs", "1"),
    "observation": ("observed variable and year", "1"),
    "zone": ("health zone", "1"),
    "coordination": ("the zone's coordination", "1"),
    "cautions": ("the zone's cautions, as a JSON list of their kinds and values", "1"),
    "fit_status": ("whether all the zone's fits converged, or why it has no results", "1"),
}
_KNOWN = _TRANSMISSION | _FIT | _PROJECTION | _OUTCOMES | _ECONOMIC_INPUTS | _COUNTRY | _COORDINATES
_KNOWN |= _TOTALS | _INFORMATION
_FAMILIES = {
    r"(screening|animal)_evsi": ("expected value of the {} survey's result, under an assumed design", "USD"),
    r"(screening|animal)_cost": ("assumed cost of the {} survey", "USD"),
    r"(screening|animal)_net_benefit": ("value less cost of the {} survey", "USD"),
    r"(.+)_price": ("price: {}", "USD"),
    r"(.+)_wastage": ("share of tests wasted: {}", "1"),
    r"(.+)_specificity": ("specificity: {}", "1"),
    r"(.+)_failure": ("chance that treatment fails: {}", "1"),
    r"disability_(.+)": ("disability weight: {}", "1"),
    r"(.+)_adverse_event": ("chance of a serious adverse event: {}", "1"),
    r"(.+)_year": ("calendar year: {}", "year"),
}


def describe(name: str, model_scale: bool = False) -> dict[str, str]:
    """`model_scale` is for the projection, whose infections are not yet scaled to the real population."""
    base = name.removeprefix("past_").removeprefix("yearly_")
    if base in _KNOWN:
        long_name, units = _KNOWN[base]
        return {"long_name": long_name, "units": _MODEL if model_scale and base == "new_infections" else units}
    for pattern, (long_name, units) in _FAMILIES.items():
        if match := re.fullmatch(pattern, base):
            return {"long_name": long_name.format(match[1].replace("_", " ")), "units": units}
    if base.endswith("_se"):
        of = describe(base.removesuffix("_se"))
        return of | {"long_name": f"Monte Carlo error of: {of['long_name']}"}
    raise KeyError(f"{name} has no description")

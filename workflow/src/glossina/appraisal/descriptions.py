"""The long name and units of each variable in the national cubes."""

from glossina.economics.descriptions import OUTCOMES
from glossina.files.labels import Labels

COUNTRY = OUTCOMES | Labels(
    {
        "p_eot": ("chance that transmission is eliminated by the year", "1"),
        "p_eot_by_variant": ("chance that transmission is eliminated by the year, under each variant", "1"),
        "p_eoi": ("chance that infection is eliminated by the year", "1"),
        "weight": ("the variant's weight in the ensemble", "1"),
        "available": ("whether the zone has the strategy", "1"),
        "recommended": ("whether the strategy has the highest expected NMEB", "1"),
        "is_comparator": ("whether the strategy is the comparator", "1"),
        "zone": ("health zone", "1"),
        "coordination": ("the zone's coordination", "1"),
        "cautions": ("the zone's cautions, as a JSON list of their kinds and values", "1"),
        "fits_recent_data": ("whether the model explains the zone's recent counts", "1"),
        "fit_status": ("whether all the zone's fits converged, or why it has no results", "1"),
    }
)
TOTALS = COUNTRY | Labels(
    {
        "deaths": ("deaths, undetected or in spite of treatment", "people"),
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
        "zones_misfit": ("zones counted although the model does not explain their recent counts", "1"),
        "zones_infected": ("zones in which somebody is infected at the end of the data", "zones"),
        "zones_five_years_no_case": ("zones without a reported case in the five years to then", "zones"),
        "zones_five_years_low_incidence": ("zones with under 1 case in 10,000 a year over five years", "zones"),
        "zones_unrecorded": ("zones whose active or passive cases were not recorded", "zones"),
        "observed_cases": ("real reported cases, as far as they were recorded", "people"),
        "cases_detected": ("reported cases who were infected", "people"),
        "false_positives": ("reported cases who were not infected", "people"),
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
)
INFORMATION = TOTALS | Labels(
    {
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
        "opportunity_cost_dalys": ("DALYs that the premium would avert elsewhere, at the threshold", "DALYs"),
        "premium_per_point": ("premium for each percentage point of P(EoT) gained", "USD/point"),
        "incremental_per_point": ("the same against the next cheaper efficient strategy", "USD/point"),
        "screening_size": ("people tested in the survey", "people"),
        "animal_size": ("animals tested in the survey", "animals"),
    },
    {
        r"(screening|animal)_evsi": ("expected value of the {} survey's result, under an assumed design", "USD"),
        r"(screening|animal)_cost": ("assumed cost of the {} survey", "USD"),
        r"(screening|animal)_net_benefit": ("value less cost of the {} survey", "USD"),
    },
)

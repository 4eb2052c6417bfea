"""The long name and units of each variable in a projection."""

from glossina.files.labels import Labels
from glossina.fitting.descriptions import POSTERIOR
from glossina.interventions.known import INTERVENTIONS

MODEL_PEOPLE = "people in the model population"
PROJECTION = POSTERIOR | Labels(
    {
        "new_infections": ("new human infections", MODEL_PEOPLE),
        "deaths": ("deaths of undetected cases", MODEL_PEOPLE),
        "detected": ("infected people found and treated", MODEL_PEOPLE),
        "person_days_1": ("time lived in stage 1", "person-days in the model population"),
        "person_days_2": ("time lived in stage 2", "person-days in the model population"),
        "infected_humans": ("people infected at the end of the year", MODEL_PEOPLE),
        "infected_animals": ("animals infected at the end of the year", "animals in the model population"),
        "reported_active_1": ("stage 1 cases reported by active screening, false positives included", "people"),
        "reported_active_2": ("stage 2 cases reported by active screening", "people"),
        "reported_passive_1": ("stage 1 cases reported by passive screening", "people"),
        "reported_passive_2": ("stage 2 cases reported by passive screening", "people"),
        "reported_false_positives": ("false positives among reported cases", "people"),
        "eot_year": ("year after the last human infection; the year after the last simulated means later", "year"),
        "eoi_year": ("first year from which no human or animal is infected; coded as eot_year", "year"),
        "growth": ("real population over the model population", "1"),
        "model_population": ("population in the reference year", "people"),
        "posterior_draw": ("place in the variant's posterior, chains end to end", "1"),
        "targeted_coverage": ("share of cases near the targeted plan's riverbank", "1"),
        "full_coverage": ("share of cases near the full plan's riverbank", "1"),
        "coverage_assumed": ("whether case_coverage is an assumption", "1"),
        "ancestor": ("the posterior draw that the run descends from; runs that share one are not independent", "1"),
        "effective_draws": ("independent draws that the runs are worth", "draws"),
        "few_draws": ("whether conditioning left too few effective draws", "1"),
        "not_followed": ("whether so few runs came near the year's counts that these were given less weight", "1"),
        "p_infection_remains": ("chance that somebody is infected at the end of the data", "1"),
        "infected": ("people infected at the end of the data", "people"),
        "p_five_years_no_case": ("chance of no reported case in the five years to then, all with surveillance", "1"),
        "p_five_years_low_incidence": ("chance of under 1 case in 10,000 people a year over those five years", "1"),
        "p_eot_given_quiet": ("chance that transmission has ended when a spell without a case first is so long", "1"),
        "quiet_years": ("years running with surveillance and without a reported case", "year"),
        "data_year": ("year of the data", "year"),
        "statistic": ("mean, median, and lower and upper ends of the 95% interval over runs", "1"),
        "run": ("stochastic run", "1"),
        "parameter_set": ("the parameters of a draw; select with a run's draw", "1"),
        "strategy": ("strategy", "1"),
        **{name: label for each in INTERVENTIONS for name, label in each.labels.items()},
    },
    {
        r"label_(en|fr)": ("the strategy's label in the config, if any: {}", "1"),
        r"description_(en|fr)": ("what the strategy does: {}", "1"),
        r"observed_(active|passive)": ("real cases of {} screening; empty where they were not recorded", "people"),
        r"fitted_(active|passive)": ("cases of {} screening that the fit expects", "people"),
        r"misfit_(active|passive)": ("whether a recent year's {} cases lie far outside what the fit predicts", "1"),
    },
)

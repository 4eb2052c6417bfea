"""The long name and units of each variable in a projection."""

from glossina.files.labels import Labels
from glossina.fitting.descriptions import POSTERIOR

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
        "active_screening": ("whether there is active screening", "1"),
        "all_clinics": ("whether passive screening runs in all clinics", "1"),
        "vector_control": ("whether targets are deployed", "1"),
        "eot_year": ("year after the last human infection; the year after the last simulated means later", "year"),
        "eoi_year": ("first year from which no human or animal is infected; coded as eot_year", "year"),
        "growth": ("real population over the model population", "1"),
        "model_population": ("population in the reference year", "people"),
        "posterior_draw": ("place in the variant's posterior, chains end to end", "1"),
        "passive": ("whether the strategy has passive screening", "1"),
        "bank_km": ("riverbank with targets", "km"),
        "case_coverage": ("share of cases near the riverbank with targets; the mean, if uncertain", "1"),
        "targeted_coverage": ("share of cases near the targeted plan's riverbank", "1"),
        "full_coverage": ("share of cases near the full plan's riverbank", "1"),
        "coverage_assumed": ("whether case_coverage is an assumption", "1"),
        "tsetse_reduction": ("fall in the zone's tsetse after a year of targets", "1"),
        "run": ("stochastic run", "1"),
        "parameter_set": ("the parameters of a draw; select with a run's draw", "1"),
        "strategy": ("strategy", "1"),
    }
)

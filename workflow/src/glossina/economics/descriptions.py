"""The long name and units of each outcome and economic input."""

from glossina.files.labels import Labels
from glossina.projection.descriptions import PROJECTION

OUTCOMES = PROJECTION | Labels(
    {
        "new_infections": ("new human infections", "people"),
        "cost": ("total cost", "USD"),
        "cost_treatment": ("cost of treatment", "USD"),
        "dalys": ("disability-adjusted life years", "DALY"),
        "yll": ("years of life lost", "DALY"),
        "yld": ("years lived with disability, weighted", "DALY"),
        "cases_reported": ("reported cases", "people"),
        "deaths_undetected": ("deaths of undetected cases", "people"),
        "deaths_treated": ("deaths in spite of treatment", "people"),
        "tests_microscopy": ("confirmations by microscopy", "tests"),
        "courses_pentamidine": ("courses of pentamidine", "courses"),
        "courses_nect": ("courses of NECT", "courses"),
        "courses_fexinidazole": ("courses of fexinidazole", "courses"),
        "p_low_incidence": ("chance of fewer than 1 reported case in 10,000 people", "1"),
        "share_reported": ("infections that end in detection, over those that end in detection or death", "1"),
        "programme_markup": ("national programme's mark-up", "1"),
        "delivery_markup": ("delivery mark-up on tests and drugs", "1"),
        "under_6_years": ("share of patients under 6 years", "1"),
        "under_35_kg": ("share of older patients under 35 kg", "1"),
        "late_stage_2": ("share of stage 2 patients with severe disease", "1"),
        "adverse_event_days": ("length of a serious adverse event", "day"),
        "age_at_death": ("age at death", "year"),
        "horizon": ("last year counted", "year"),
        "discount_rate": ("yearly discount rate", "1"),
    },
    {
        r"(.+)_price": ("price: {}", "USD"),
        r"(.+)_wastage": ("share of tests wasted: {}", "1"),
        r"(.+)_specificity": ("specificity: {}", "1"),
        r"(.+)_failure": ("chance that treatment fails: {}", "1"),
        r"disability_(.+)": ("disability weight: {}", "1"),
        r"(.+)_adverse_event": ("chance of a serious adverse event: {}", "1"),
    },
)

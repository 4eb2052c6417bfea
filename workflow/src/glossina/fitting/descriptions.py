"""The long name and units of each variable in a posterior."""

from glossina.files.labels import Labels
from glossina.transmission.descriptions import PARAMETERS

POSTERIOR = PARAMETERS | Labels(
    {
        "negative_tests": ("negative tests in a year whose number screened is unknown", "people"),
        "active_cases": ("cases reported by active screening", "people"),
        "passive_cases": ("cases reported by passive screening", "people"),
        "active_stage_1": ("stage 1 among staged active cases", "people"),
        "passive_stage_1": ("stage 1 among staged passive cases", "people"),
        "log_likelihood": ("log likelihood of each observation", "1"),
        "screened": ("people screened in a year of active screening", "people"),
        "chain": ("Markov chain", "1"),
        "observation": ("observed variable and year", "1"),
    },
    {
        r"(.+)_year": ("calendar year: {}", "year"),
    },
)

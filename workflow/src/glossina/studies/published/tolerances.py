"""What counts as reproduced. Each is added to half a unit of the last printed digit."""

from glossina.studies.verdicts import Tolerance

EXACT = Tolerance()
PRIOR_SHARE = 0.015
"""Of a quantile's distance from the prior's offset."""
MEAN = Tolerance(relative=0.02)
LIMIT = Tolerance(relative=0.05)
PROGRAMME_MEAN = Tolerance(relative=0.03)
"""Seventeen years of an activity, without the confirmation of true cases."""

# On real data, and in the reconstruction of Tables 24 to 27.
CASE_COUNT = Tolerance(relative=0.01)
PROJECTED_MEAN = Tolerance(relative=0.1)
PROJECTED_LIMIT = Tolerance(relative=0.2)
PROBABILITY = Tolerance(absolute=0.05)
PERCENTAGE = Tolerance(absolute=5)
YEAR = Tolerance(absolute=2)
_OWN = {
    "eot_year": YEAR,
    "eot_2030_probability": PROBABILITY,
    "probability_optimal": PROBABILITY,
    "eot_probability_percent": PERCENTAGE,
    "eot_probability_gain_points": PERCENTAGE,
}


def of_projected(quantity: str) -> tuple[Tolerance, Tolerance]:
    """For a result of the transmission model, and for its limits. Differences and ICERs count as means."""
    return (_OWN[quantity],) * 2 if quantity in _OWN else (PROJECTED_MEAN, PROJECTED_LIMIT)

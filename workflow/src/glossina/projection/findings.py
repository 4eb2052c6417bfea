"""What later stages take over from a projection."""

FINDINGS = (
    *("observed_active", "observed_passive", "fitted_active", "fitted_passive", "misfit_active", "misfit_passive"),
    *("p_infection_remains", "infected", "effective_draws", "few_draws", "not_followed"),
    *("p_five_years_no_case", "p_five_years_low_incidence", "p_eot_given_quiet"),
)
"""Summaries of the runs, which the later cubes carry on unchanged. A cube of Glossina's first release has none."""

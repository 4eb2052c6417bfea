"""A zone's runs up to the present, which all strategies share."""

import numpy as np

from glossina.base.types import Array
from glossina.projection.cessation import quiet_years_after
from glossina.projection.ensemble import Ensemble
from glossina.projection.inputs import ProjectionInputs
from glossina.projection.yearly import by_run_and_year, record
from glossina.transmission.reporting import AnyRuns, advance_and_report


def run_past(
    runs: AnyRuns, inputs: ProjectionInputs, ensemble: Ensemble, draw: Array
) -> tuple[dict[str, Array], Array]:
    """The record up to the present, and each run's quiet years by then."""
    data_years, yearly = inputs.fit.data.years, []
    quiet = np.zeros(len(draw), int)
    for year in range(data_years.start, inputs.settings.present):
        screened = ensemble.screened[year - data_years.start, draw] if year in data_years else inputs.mean_screened
        events, reported = advance_and_report(runs, screened)
        yearly.append(record(events, reported))
        looked = (screened > 0) | runs.history.has_passive_screening(year)
        looked &= year not in (*inputs.fit.data.active_unrecorded, *inputs.fit.data.passive_unrecorded)
        # Silence from before a spell without surveillance, or without records, says nothing of the present.
        quiet = quiet_years_after(quiet, reported.total, looked) * looked
    return by_run_and_year(yearly), quiet

"""A zone's runs up to the present, which all strategies share."""

from dataclasses import dataclass

import numpy as np

from glossina.base.random import Streams
from glossina.base.types import Array
from glossina.interventions.stopping import quiet_years_after
from glossina.projection.conditioning import Conditioned, condition
from glossina.projection.ensemble import Ensemble
from glossina.projection.inputs import ProjectionInputs
from glossina.projection.recent_record import RecentRecord
from glossina.projection.yearly import by_run_and_year, record, reported_cases
from glossina.transmission.ode_runs import OdeRuns
from glossina.transmission.reporting import AnyRuns, advance_and_report
from glossina.transmission.stochastic import Runs


@dataclass(frozen=True)
class Past:
    runs: AnyRuns
    """At the present, draw by draw."""
    ensemble: Ensemble
    """The draws that the runs have."""
    yearly: dict[str, Array]
    cases: Array
    """Over (run, year), as the stopping rules count them: conditioned runs have the real cases of the data years."""
    looked: Array
    """Over (run, year): whether cases were looked for, and recorded."""
    conditioned: Conditioned | None

    @property
    def quiet(self) -> Array:
        """Each run's quiet years by the present."""
        quiet = np.zeros(len(self.cases), int)
        for cases, looked in zip(self.cases.T, self.looked.T, strict=True):
            # Silence from before a spell without surveillance, or without records, says nothing of the present.
            quiet = quiet_years_after(quiet, cases, looked) * looked
        return quiet


def run_past(inputs: ProjectionInputs, ensemble: Ensemble, draw: Array, streams: Streams) -> Past:
    fit, data, settings = inputs.fit, inputs.fit.data, inputs.settings
    runs: AnyRuns
    if settings.conditioning == "recent" and settings.model == "stochastic":
        conditioned = condition(ensemble, RecentRecord(fit, settings.recent_years), settings.runs_per_draw, streams)
        runs, ensemble, yearly = conditioned.runs, ensemble.take(conditioned.ancestor), list(conditioned.yearly)
    else:
        model = OdeRuns if settings.model == "ode" else Runs
        conditioned, runs, yearly = None, model(ensemble.sets.take(draw), fit.history, data.first_year, streams), []

    years = np.arange(data.first_year, settings.present)
    screened = np.full((len(years), len(draw)), float(inputs.mean_screened))
    screened[: len(data.years)] = ensemble.screened[:, draw]
    yearly += [record(*advance_and_report(runs, numbers)) for numbers in screened[len(yearly) :]]
    by_year = by_run_and_year(yearly)

    cases = reported_cases(by_year)
    if conditioned:
        cases[:, : len(data.years)] = data.active + data.passive
    looked = (screened.T > 0) | fit.history.has_passive_screening(years)
    looked &= ~np.isin(years, (*data.active_unrecorded, *data.passive_unrecorded))
    return Past(runs, ensemble, by_year, cases, looked, conditioned)

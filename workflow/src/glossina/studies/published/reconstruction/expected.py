"""The fitted cells by the ODE: a smooth and quick stand-in for the projection, used only to find parameters."""

from collections.abc import Sequence

import numpy as np
from scipy.special import ndtr

from glossina.base.distributions import Distribution
from glossina.base.random import Streams
from glossina.base.types import Floats
from glossina.economics.inputs import draw_inputs
from glossina.economics.life_years import remaining_years
from glossina.fitting.priors import to_parameters
from glossina.studies.published.reconstruction.job import ReconstructionInputs
from glossina.studies.published.reconstruction.roles import FittedCell
from glossina.transmission.ode_runs import OdeRuns
from glossina.transmission.parameters import Parameters
from glossina.transmission.settings import DAYS_A_YEAR
from glossina.transmission.variants import Variant

_SCORES = -20, 7
"""Beyond these a quantile rounds to the end of its range."""


class ExpectedCells:
    """Parameters are given as normal scores of their priors, over (set, prior)."""

    def __init__(self, inputs: ReconstructionInputs, variant: Variant, cells: Sequence[FittedCell]) -> None:
        self._inputs, self._cells, fit = inputs, cells, inputs.projection.fit
        self.priors: dict[str, Distribution] = fit.settings.priors.used(variant, fit.transmission)
        economics = inputs.value.settings
        draws = draw_inputs(economics.inputs, 200, Streams(0))
        self._years_lost = remaining_years(draws["age_at_death"], economics).mean()
        self._disability = [draws[f"disability_stage_{stage}"].mean() / DAYS_A_YEAR for stage in (1, 2)]

    def parameters(self, scores: Floats) -> Parameters:
        shares = ndtr(scores.clip(*_SCORES)).T
        drawn = {name: prior.quantile(share) for (name, prior), share in zip(self.priors.items(), shares, strict=True)}
        return Parameters.of(to_parameters(drawn, self._inputs.projection.fit.transmission))

    def __call__(self, scores: Floats) -> Floats:
        """Over (set, cell)."""
        projection, fit = self._inputs.projection, self._inputs.projection.fit
        runs = OdeRuns(self.parameters(scores), fit.history, fit.data.first_year, Streams(0))
        for year in range(fit.data.first_year, projection.settings.present):
            runs.advance(
                fit.screened[year - fit.data.first_year] if year in fit.data.years else projection.mean_screened
            )
        strategies = {strategy.name: strategy for strategy in projection.strategies}
        totals = {
            name: self._totals(runs.branch(), strategies[name].screened, strategies[name].passive)
            for name in {cell.strategy for cell in self._cells}
        }
        return np.column_stack([totals[cell.strategy][cell.quantity] for cell in self._cells])

    def _totals(self, runs: OdeRuns, screened: float, passive: bool) -> dict[str, Floats]:
        """Without vector control, and without ever stopping."""
        cases, deaths, disability = np.zeros((3, len(runs.sets)))
        while runs.year <= self._inputs.horizon:
            growth, year = runs.history.growth(runs.year), runs.advance(screened, passive, (0.0, 0.0))
            cases += growth * (year.active_1 + year.active_2 + year.passive_1 + year.passive_2)
            deaths += growth * year.deaths
            disability += growth * (self._disability[0] * year.person_days_1 + self._disability[1] * year.person_days_2)
        lost = self._years_lost * deaths
        return {"cases_reported": cases, "deaths_undetected": deaths, "yll_years": lost, "yld_years": disability}

"""What a projection is asked to do. Apart from the kernels, so that the Snakefile need not load them."""

from typing import Any

from glossina.base.types import Count, Record
from glossina.fitting.data import FitInputs
from glossina.interventions.known import INTERVENTIONS
from glossina.projection.coverage import Coverage
from glossina.projection.settings import ProjectionSettings
from glossina.projection.strategies import Strategy


class ProjectionInputs(Record):
    """Everything that a zone's projection depends on, besides its posteriors."""

    fit: FitInputs
    mean_screened: Count
    """Each year between the end of the data and the present."""
    strategies: tuple[Strategy, ...]
    coverage: Coverage = Coverage()
    settings: ProjectionSettings

    @property
    def strategy_variables(self) -> dict[str, Any]:
        """What each strategy is, as the projection stores it: in its first year, and as planned for every year."""
        steps = [[strategy.in_year(year) for year in self.settings.years] for strategy in self.strategies]
        variables: dict[str, Any] = {}
        for name in (name for each in INTERVENTIONS for name in each.stored):
            planned = [[getattr(step, name) for step in own] for own in steps]
            variables[name] = "strategy", [own[0] for own in planned]
            variables[f"planned_{name}"] = ("strategy", "year"), planned
        variables["coverage_assumed"] = "strategy", [any(step.coverage_assumed for step in own) for own in steps]
        for name in ("label", "description"):
            for language in ("en", "fr"):
                texts = [getattr(getattr(strategy, name), language) for strategy in self.strategies]
                variables[f"{name}_{language}"] = "strategy", texts
        return variables

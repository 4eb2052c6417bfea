"""A zone's runs from the present on, under one strategy."""

from collections.abc import Mapping

from glossina.base.types import Array, Floats
from glossina.interventions.intervention import Effort, Outset
from glossina.interventions.known import INTERVENTIONS
from glossina.projection.inputs import ProjectionInputs
from glossina.projection.strategies import Strategy
from glossina.projection.yearly import by_run_and_year, record
from glossina.transmission.reporting import AnyRuns, advance_and_report


def run_future(
    runs: AnyRuns, quiet: Array, strategy: Strategy, inputs: ProjectionInputs, coverage: Mapping[str, Floats]
) -> dict[str, Array]:
    """`coverage` is each run's, by plan."""
    past_control = inputs.fit.vector_control
    had_control = past_control is not None and past_control.start < inputs.settings.present
    under_way = [kind(Outset(quiet, strategy.cessation, had_control, coverage)) for kind in INTERVENTIONS]
    yearly = []
    for year in inputs.settings.years:
        step, effort = strategy.in_year(year), Effort()
        flags = {each.flag: each.act(step, step.cessation, effort) for each in under_way}
        halves = effort.tsetse_reduction, effort.tsetse_reduction
        events, reported = advance_and_report(runs, effort.screened, effort.passive, halves, effort.controlled)
        yearly.append(record(events, reported) | flags)
        for each in under_way:
            each.end_year(reported.total, effort.looked)
    return by_run_and_year(yearly)

"""A zone's runs from the present on, under one strategy."""

from collections.abc import Mapping

from glossina.base.types import Array, Floats
from glossina.projection.cessation import Cessation
from glossina.projection.inputs import ProjectionInputs
from glossina.projection.strategies import Strategy
from glossina.projection.yearly import by_run_and_year, record
from glossina.transmission.reporting import AnyRuns, advance_and_report


def run_future(
    runs: AnyRuns, quiet: Array, strategy: Strategy, inputs: ProjectionInputs, coverage: Mapping[str, Floats]
) -> dict[str, Array]:
    """`coverage` is each run's, by plan."""
    settings, past_control = inputs.settings, inputs.fit.vector_control
    had_control = past_control is not None and past_control.start < settings.present
    rules = Cessation(quiet, settings.cessation, strategy.screening == "intensified", had_control)
    reduction = settings.tsetse_reduction * coverage.get(strategy.vector_control, 0.0)
    yearly = []
    for _ in range(settings.present, settings.last_year + 1):
        activity = {
            "active_screening": rules.screening & (strategy.screened > 0),
            "all_clinics": rules.all_clinics & strategy.passive,
            "vector_control": rules.vector_control & (strategy.vector_control != "none"),
        }
        events, reported = advance_and_report(
            runs,
            activity["active_screening"] * float(strategy.screened),
            strategy.passive,
            (reduction, reduction),
            activity["vector_control"],
        )
        yearly.append(record(events, reported) | activity)
        rules.end_year(reported.total, activity["active_screening"] | strategy.passive)
    return by_run_and_year(yearly)

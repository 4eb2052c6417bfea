"""The costs in Tables 25 to 27 that need no case data: in Bas-Uélé, activities that go on for all 17 years."""

from collections.abc import Iterator

from glossina.interventions.costs import Activity
from glossina.interventions.kinds.active_screening import active_screening
from glossina.interventions.kinds.passive_screening import passive_screening
from glossina.interventions.kinds.vector_control import vector_control
from glossina.projection.strategy_settings import StrategySettings
from glossina.studies.published import tolerances as _tolerances
from glossina.studies.published.cells import estimate, judge_estimate, summarised
from glossina.studies.published.papers import Papers
from glossina.studies.published.results import AS_PUBLISHED, RESULT_TABLES
from glossina.studies.verdicts import Row

_TOLERANCES = _tolerances.PROGRAMME_MEAN, _tolerances.LIMIT


def programme_rows(papers: Papers) -> Iterator[Row]:
    for table in RESULT_TABLES:
        if table.comparator != "no_activity":
            continue
        config = papers.config(table.zone, AS_PUBLISHED)
        years = config.decision.horizon - config.projection.present + 1
        strategies = config.projection.strategy_sets[config.projection.strategy_set]
        for line in table.lines:
            strategy = strategies[line["strategy"]]
            if strategy and (year := _unending(papers, table.zone, strategy).get(line["quantity"])):
                cells = estimate(line, table.title, table.row(line), f"{line['quantity']}_without_cessation")
                yield from judge_estimate(cells, summarised(years * year.cost / 1e3), tolerances=_TOLERANCES)


def _unending(papers: Papers, name: str, strategy: StrategySettings) -> dict[str, Activity]:
    """A year of each activity that cases never cease to call for. Only vector control ends them, and not in Doruma."""
    zone, settings = papers.zone(name, AS_PUBLISHED), papers.config(name, AS_PUBLISHED).economics
    draws, activities = papers.draws(name, AS_PUBLISHED), {}
    if strategy.passive:
        # With one clinic, there is nothing to scale back.
        activities["ps_cost_thousand_usd"] = passive_screening(zone.ps_clinics, zone.population, 0, draws, settings)
    if strategy.screening == "intensified" and (strategy.vector_control == "none" or name == "Doruma"):
        people = zone.as_intensified_people_per_year or 0
        activities["as_cost_thousand_usd"] = active_screening(people, 0, draws, settings)
    if strategy.vector_control == "full" and name == "Doruma":
        activities["vc_cost_thousand_usd"] = vector_control(zone.vc_full_bank_km, draws, settings)
    return activities

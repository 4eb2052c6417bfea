"""The jobs that follow the valuation, made from an analysis's plan."""

from pathlib import Path
from typing import TypeVar

from glossina.analysis.data_files import data_files
from glossina.analysis.plan import Plan
from glossina.analysis.setup import Setup
from glossina.appraisal.job import AppraiseJob, BudgetJob, InformationJob, RankJob, TotalsJob
from glossina.base import bundled
from glossina.base.errors import suggestion
from glossina.base.names import slug
from glossina.extraction.job import with_its_parts
from glossina.report.job import Geography, ReportJob

_R = TypeVar("_R", bound=ReportJob)


def appraise_job(plan: Plan, zone: str) -> AppraiseJob:
    return plan.job(AppraiseJob, inputs={"entry": plan.zones[zone].entry, "settings": plan.config.national.decision})


def information_job(plan: Plan, zone: str) -> InformationJob:
    config = plan.config.national
    inputs = {name: getattr(config.national, name) for name in ("curves", "screening_survey", "animal_survey")}
    inputs |= {"comparator": plan.zones[zone].comparator, "decision": config.decision}
    return plan.job(InformationJob, inputs=inputs)


def rank_job(plan: Plan) -> RankJob:
    return plan.job(RankJob, inputs=_zones_and_terms(plan))


def budget_job(plan: Plan) -> BudgetJob:
    return plan.job(BudgetJob, inputs=_zones_and_terms(plan) | {"budget": plan.config.national.national.budget})


def totals_job(plan: Plan) -> TotalsJob:
    national = plan.config.national.national
    own = {"objectives": national.objectives, "has_budget": national.budget.is_set}
    return plan.job(TotalsJob, inputs=_zones_and_terms(plan) | own)


def _zones_and_terms(plan: Plan) -> dict[str, object]:
    return {"zones": plan.entries, "decision": plan.config.national.decision}


def report_job(plan: Plan, kind: type[_R], **own: object) -> _R:
    config = plan.config.national
    return plan.job(
        kind,
        **_zones_and_terms(plan),
        **own,
        settings=config.report,
        geography=_geography(plan),
        eot_probability=config.national.objectives.eot_probability,
        price_year=config.economics.price_year,
        data_years=(plan.data_years[0], plan.data_years[-1]),
    )


def map_files(setup: Setup) -> list[Path]:
    """What the maps are drawn from."""
    where = _geography(setup)
    if where.boundaries is None:
        return []
    return [*with_its_parts(where.boundaries), *filter(None, [where.aliases]), where.zone_table]


def check_figure_zones(setup: Setup) -> None:
    wanted = setup.config.national.report.figure_zones
    for name in wanted if isinstance(wanted, tuple) else ():
        if slug(name) not in setup.zone_table.zones:
            hint = suggestion(name, [zone.zone for zone in setup.zone_table.zones.values()])
            problem = f'has "{name}"; expected zones of the zone table, or all.{hint}'
            raise setup.config.complaint(("report", "figure_zones"), problem)


def _geography(setup: Setup) -> Geography:
    config = setup.config.national
    files = data_files(setup.folder, config)
    return Geography(
        boundaries=files["boundaries"],
        aliases=files["aliases"],
        zone_table=setup.path(config.data.zones) if config.data.zones else bundled.ZONES,
        settings=config.extraction,
        centres={
            key: (zone.longitude, zone.latitude)
            for key, zone in setup.zone_table.zones.items()
            if zone.longitude is not None and zone.latitude is not None
        },
    )

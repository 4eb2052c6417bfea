"""The jobs that prepare one zone's share of the report."""

from glossina.analysis.plan import Plan
from glossina.base.names import slug
from glossina.report.job import ZoneFiguresJob, ZonePageJob


def zone_page_job(plan: Plan, zone: str) -> ZonePageJob:
    report, decision = plan.config.national.report, plan.config.national.decision
    own = {"comparator": plan.zones[zone].comparator, "eot_year": decision.eot_year}
    return plan.job(ZonePageJob, **own, thresholds=report.thresholds(decision))


def zone_figures_job(plan: Plan) -> ZoneFiguresJob:
    return plan.job(ZoneFiguresJob, language=plan.config.national.report.language)


def figure_zones(plan: Plan) -> list[str]:
    """Those that `report.figure_zones` names, and that have results."""
    wanted = plan.config.national.report.figure_zones or ()
    return [zone for zone in plan.fitted if wanted == "all" or zone in map(slug, wanted)]

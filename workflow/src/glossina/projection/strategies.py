"""The strategies open to a zone, with their head counts and vector-control plans worked out."""

import numpy as np

from glossina.base.types import Count, NonNegative, Record, Share
from glossina.fitting.data import FitInputs
from glossina.projection.coverage import KM_A_CASE, PLANS, Coverage
from glossina.projection.settings import ProjectionSettings, StrategySettings
from glossina.zones.zone import PlanName, Zone


class Strategy(Record):
    name: str
    screening: str
    screened: Count
    """A constant head count in each year of active screening."""
    passive: bool
    vector_control: PlanName
    bank_km: NonNegative
    case_coverage: Share
    """Its mean, where it is uncertain."""
    coverage_assumed: bool
    tsetse_reduction: Share
    """Over the whole zone."""


def head_counts(zone: Zone, inputs: FitInputs, settings: ProjectionSettings, from_zone_table: bool) -> dict[str, int]:
    """People screened in a year at each level of active screening."""
    if from_zone_table:
        mean, intensified = zone.as_mean_people_per_year or 0, zone.as_intensified_people_per_year or 0
        return {"none": 0, "mean": round(mean), "intensified": round(intensified)}

    screened, years, fixed = inputs.screened, np.array(inputs.data.years), inputs.transmission
    recent = years > years[-1] - settings.mean_screening_years
    if np.isnan(screened[recent]).all():
        mean = float(inputs.expected_negative_tests(recent).mean())
    else:
        mean = float(np.nanmean(screened[recent]))
    known = ~np.isnan(screened)
    if fixed.passive_until is not None and fixed.passive_until < years[-1]:
        # All activity has stopped here, so a return to its former average is the ambitious choice.
        former = screened[known & (years <= fixed.passive_until)]
        intensified = max(float(former.mean()) if len(former) else 0, mean)
    else:
        floor = settings.intensified_least_share * zone.population_in(years[recent].mean(), fixed)
        intensified = max(float(screened[known].max(initial=0)), floor, mean)
    return {"none": 0, "mean": round(mean), "intensified": round(intensified)}


def strategies_of(
    zone: Zone, screened: dict[str, int], settings: ProjectionSettings, cases: int = 0
) -> tuple[Strategy, ...]:
    plans, coverages = {"none": (0.0, 0.0)} | _plans(zone, settings), coverage_of(zone, cases, settings)
    strategies = []
    for name, wanted in settings.strategy_sets[settings.strategy_set].items():
        if wanted is None or wanted.vector_control not in plans:
            continue
        bank_km, given = plans[wanted.vector_control]
        coverage = coverages.mean(wanted.vector_control) if bank_km else 0
        strategies.append(
            Strategy(
                name=name,
                screening=wanted.screening,
                screened=screened[wanted.screening],
                passive=wanted.passive,
                vector_control=wanted.vector_control,
                bank_km=bank_km,
                case_coverage=coverage,
                coverage_assumed=given is None,
                tsetse_reduction=settings.tsetse_reduction * coverage,
            )
        )
    return tuple(strategies)


def status_quo(zone: Zone, has_passive_screening: bool, settings: ProjectionSettings) -> str | None:
    """The name of the strategy that carries on as now, if the zone's set has it."""
    current = StrategySettings(
        screening="mean" if has_passive_screening else "none",
        vector_control=_ongoing(zone, settings),
        passive=has_passive_screening,
    )
    return next((name for name, each in settings.strategy_sets[settings.strategy_set].items() if each == current), None)


def _one_plan(zone: Zone, settings: ProjectionSettings) -> bool:
    return (
        zone.vc_full_bank_km > 0
        and abs(zone.vc_full_bank_km - zone.vc_targeted_bank_km) <= settings.same_plan_km + 1e-9
    )


def _ongoing(zone: Zone, settings: ProjectionSettings) -> PlanName:
    return "full" if zone.ongoing_vc == "targeted" and _one_plan(zone, settings) else zone.ongoing_vc


def coverage_of(zone: Zone, cases: int, settings: ProjectionSettings) -> Coverage:
    """`cases` are the zone's recent ones. Without any, the plans' lengths say nothing of their coverage."""
    past, plans, known = zone.past_vc_case_coverage, _plans(zone, settings), dict[str, float | None]()
    least = past or 0.0
    for name, (_, given) in plans.items():
        assumed = getattr(settings.assumed_coverage, name)
        if given is None and name == _ongoing(zone, settings):
            given = past
        if assumed is None and _one_plan(zone, settings):
            assumed = settings.assumed_coverage.targeted
        known[name] = given if given is not None or assumed is None else max(assumed, least)
        least = max(least, known[name] or 0)  # The full plan contains the targeted one.

    targeted_km, full_km = zone.vc_targeted_bank_km, zone.vc_full_bank_km
    # Banks that already have targets were not chosen by their cases.
    chosen_km = targeted_km if zone.ongoing_vc == "none" else 0
    return Coverage(
        targeted=known.get("targeted", known["full"] if _one_plan(zone, settings) else 0),
        full=(full := known.get("full", 0)),
        most=1 if full is None or "full" not in known else full,
        least=min(1, max(past or 0, chosen_km / (KM_A_CASE * cases) if cases else 0)),
        most_added=_most_added(0 if _one_plan(zone, settings) else max(0, full_km - targeted_km), cases),
    )


def _most_added(km: float, cases: int) -> float:
    return min(1, km / (KM_A_CASE * cases)) if cases else float(km > 0)


def _plans(zone: Zone, settings: ProjectionSettings) -> dict[str, tuple[float, float | None]]:
    """Bank km, and the case coverage if the zone table gives it, for each plan that the zone has."""
    plans, one_plan = {}, _one_plan(zone, settings)
    for name in ("full",) if one_plan else PLANS:
        bank_km, given = getattr(zone, f"vc_{name}_bank_km"), getattr(zone, f"vc_{name}_case_coverage")
        if bank_km:
            plans[name] = bank_km, zone.vc_targeted_case_coverage if given is None and one_plan else given
    return plans

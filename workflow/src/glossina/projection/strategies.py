"""A zone's strategies: the configured ones that it can have, with what they come to in each year."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from functools import partial
from typing import Any, cast

import numpy as np

from glossina.base.types import Record
from glossina.fitting.data import FitInputs
from glossina.interventions.intervention import ControlPlan, Means, UnavailableError
from glossina.interventions.known import INTERVENTIONS
from glossina.interventions.stopping import CessationSettings, rule_words
from glossina.interventions.words import Words
from glossina.projection.coverage import KM_A_CASE, PLANS, Coverage
from glossina.projection.settings import ProjectionSettings
from glossina.projection.strategy_settings import Keys
from glossina.transmission.settings import TransmissionSettings
from glossina.zones.zone import PlanName, Zone

_NOBODY = dict.fromkeys(("none", "mean", "intensified"), 0)
_NO_PLAN = ControlPlan("none", 0, 0, assumed=False)


class Step(*(each.Terms for each in reversed(INTERVENTIONS)), Record):  # type: ignore[misc]
    """What a strategy plans for a year: the terms of every intervention, and the stopping rules."""

    cessation: CessationSettings


class Strategy(Step):
    """Its own terms are those of the first year."""

    name: str
    label: Words
    description: Words
    changes: dict[int, Step]
    """From each year that differs from the one before."""

    def in_year(self, year: int) -> Step:
        return next((step for start, step in reversed(self.changes.items()) if start <= year), self)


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


def strategies_of(means: Means, settings: ProjectionSettings) -> tuple[Strategy, ...]:
    """Those that the zone can have."""
    strategies = []
    for name in settings.strategies:
        with suppress(UnavailableError):
            strategies.append(strategy_of(name, means, settings))
    return tuple(strategies)


def means_of(
    zone: Zone,
    fixed: TransmissionSettings,
    settings: ProjectionSettings,
    screened: Mapping[str, int] = _NOBODY,
    cases: int = 0,
) -> Means:
    """`cases` are the zone's recent ones. Without them and its head counts, it only tells what the zone can have."""
    coverage = coverage_of(zone, cases, settings)
    plans: dict[str, ControlPlan] = {"none": _NO_PLAN} | {
        plan: ControlPlan(cast(PlanName, plan), bank_km, coverage.mean(plan), assumed=given is None)
        for plan, (bank_km, given) in _plans(zone, settings).items()
    }
    if _one_plan(zone, settings):
        plans["targeted"] = plans["full"]
    return Means(screened, partial(zone.population_in, fixed=fixed), plans, settings.tsetse_reduction)


def strategy_of(name: str, means: Means, settings: ProjectionSettings) -> Strategy:
    wanted = settings.strategies[name]
    phases, plain, steps = wanted.phases(settings.present), wanted.is_plain, dict[int, Step]()
    for year in settings.years[: 1 if plain else None]:
        try:
            steps[year] = _step(phases[max(start for start in phases if start <= year)], means, year, settings)
        except UnavailableError as error:
            named = [
                start for start, change in wanted.changes.items() if start <= year and error.key[0] in change.given
            ]
            key = ("changes", str(max(named)), *error.key) if named else error.key
            raise UnavailableError(key, error.reason) from None
    if plain and steps[settings.present].vector_control != wanted.vector_control:
        # It would only repeat its twin.
        raise UnavailableError(("vector_control",), "has only one plan of vector control, which is called full")
    return Strategy(
        **dict(steps[settings.present]),
        name=name,
        label=wanted.label,
        description=Words.joined(_sentences(phases, steps), " "),
        changes={year: step for year, step in steps.items() if step != steps.get(year - 1, step)},
    )


def _step(keys: Keys, means: Means, year: int, settings: ProjectionSettings) -> Step:
    terms: dict[str, Any] = {name: value for each in INTERVENTIONS for name, value in each.terms(keys, means, year)}
    return Step(**terms, cessation=settings.cessation.model_copy(update=keys.cessation.given))


def _sentences(phases: dict[int, Keys], steps: dict[int, Step]) -> Iterator[Words]:
    """All that the strategy starts with, and then what each change changes."""
    before: list[Words] = []
    for year, keys in phases.items():
        now = [each.words(keys, steps[year]) for each in INTERVENTIONS]
        now += [rule_words(*rule) for rule in keys.cessation.given.items()]
        new = Words.joined((each for each in now if each not in before), ", ")
        if new.en:
            yield Words(en=f"From {year}: {new.en}.", fr=f"Dès {year}\u00a0: {new.fr}.")
        before = now


def status_quo(zone: Zone, has_passive_screening: bool, settings: ProjectionSettings) -> str | None:
    """The name of the strategy that carries on as now, if the zone's set has it."""
    current = Keys(
        screening="mean" if has_passive_screening else "none",
        vector_control=_ongoing(zone, settings),
        passive=has_passive_screening,
    )
    for name, strategy in settings.strategies.items():
        if all(dict(keys) == dict(current) for keys in strategy.phases(settings.present).values()):
            return name
    return None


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

"""Make the synthetic annual table: every count is one run of the stochastic model, chosen to fit the margins."""

import logging
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd

from glossina.base.random import Streams
from glossina.base.types import Array, Floats
from glossina.fitting.settings import FitSettings
from glossina.studies.synthetic.candidates import ZoneTarget, candidates, squared_miss
from glossina.studies.synthetic.flaws import as_recorded
from glossina.studies.synthetic.screening import screening_history
from glossina.studies.synthetic.targets import PublishedBurden, yearly_cases, zone_totals
from glossina.transmission.history import History
from glossina.transmission.settings import TransmissionSettings
from glossina.transmission.variants import Variant
from glossina.zones.zone import Zone

_SHARE_WITH_ANIMALS = 0.2
_PASSIVE_EFFORT = 0.7
"""Passive screening finds about as many cases as this share of a usual year's active screening."""
_SWEEPS = 6
_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class ZoneSettings:
    zone: Zone
    fixed: TransmissionSettings
    fit: FitSettings
    intensified_least_share: float


def generate(zones: Sequence[ZoneSettings], burden: PublishedBurden, streams: Streams) -> pd.DataFrame:
    streams, years = streams.under("synthetic"), np.array(burden.years)
    targets = _targets(zones, burden, streams)
    options = []
    for each, target in zip(zones, targets, strict=True):
        _log.info("simulating %s", each.zone.zone)
        histories = candidates(target, streams.under(each.zone.zone))
        # The published zones are those with enough data to fit.
        points = (target.screened > 0).sum() + (histories[:, :, 2:].sum(axis=2) > 0).sum(axis=1)
        enough = (points >= min(*each.fit.least_data_points.values(), int(points.max()))) & histories.any(axis=(1, 2))
        options.append(histories[enough])

    tables = []
    for each, target, cases in zip(zones, targets, _choose(options, targets, zones, burden), strict=True):
        # The zone table's head counts must still follow from the numbers that remain.
        may_lose = ~burden.is_recent & (target.screened < target.screened.max()) & (each.fixed.msf_years is None)
        table = as_recorded(cases, target.screened, years, may_lose, streams.generator(each.zone.zone, "flaws"))
        table.insert(0, "zone", each.zone.zone)
        tables.append(table)
    return pd.concat(tables, ignore_index=True).assign(synthetic_data=True)


def _targets(zones: Sequence[ZoneSettings], burden: PublishedBurden, streams: Streams) -> list[ZoneTarget]:
    years, recent = np.array(burden.years), burden.is_recent
    totals, recent_totals = zone_totals([each.zone for each in zones], burden)
    plans, efforts = [], []
    for each, total in zip(zones, totals, strict=True):
        zone, fixed, rng = each.zone, each.fixed, streams.generator(each.zone.zone, "history")
        population = zone.population_in(fixed.reference_year, fixed)
        history = History(fixed, population, fixed.activities_start or fixed.early_start, zone.past_control)
        screened = screening_history(zone, fixed, years, recent, total, each.intensified_least_share, rng)
        variant: Variant = "animals" if rng.random() < _SHARE_WITH_ANIMALS else "humans"
        plans.append((history, each.fit.priors.used(variant, fixed), screened))
        efforts.append(screened / screened.mean() + _PASSIVE_EFFORT * history.has_passive_screening(years))
    cases = yearly_cases(totals, recent_totals, np.array(efforts), burden)
    return [
        ZoneTarget(history, priors, burden.years, recent, screened, wanted)
        for (history, priors, screened), wanted in zip(plans, cases, strict=True)
    ]


def _choose(
    options: Sequence[Array], targets: Sequence[ZoneTarget], zones: Sequence[ZoneSettings], burden: PublishedBurden
) -> list[Array]:
    """One history a zone, by coordinate descent on the misfit of zones, coordinations and the nation together."""
    yearly = [histories.sum(axis=2) for histories in options]
    own_misfit = [target.misfit(cases) for target, cases in zip(targets, yearly, strict=True)]
    chosen = [int(misfit.argmin()) for misfit in own_misfit]
    coordinations, curve = np.array([each.zone.coordination for each in zones]), burden.national_curve
    for _ in range(_SWEEPS):
        for at, cases in enumerate(yearly):
            others: Floats = np.array([each[pick] for each, pick in zip(yearly, chosen, strict=True)], float)
            others[at] = 0
            local = cases + others[coordinations == coordinations[at]].sum(axis=0)
            published = burden.coordinations.loc[coordinations[at]]
            margins = (
                squared_miss(local.sum(axis=1), published["total"], 0.02)
                + squared_miss(local[:, burden.is_recent].sum(axis=1), published["recent_total"], 0.03)
                + squared_miss(cases + others.sum(axis=0), curve, 0.04).sum(axis=1)
            )
            chosen[at] = int((0.1 * own_misfit[at] + margins).argmin())
    return [histories[pick] for histories, pick in zip(options, chosen, strict=True)]

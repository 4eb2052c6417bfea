"""What an analysis takes for granted about a zone, which its results must repeat."""

from collections.abc import Iterator
from datetime import date

from glossina.analysis.config import Config, LayeredConfig
from glossina.analysis.setup import drc_coordinations
from glossina.appraisal.cautions import Caution, spans
from glossina.appraisal.entry import Borrowed
from glossina.base.names import slug
from glossina.economics.settings import PRICES
from glossina.fitting.data import FitInputs
from glossina.transmission.variants import Variant
from glossina.zones.annual_data import SOURCES
from glossina.zones.zone import Zone


def borrowed_from_drc(zone: Zone, fit: FitInputs, own: Config, config: LayeredConfig) -> tuple[Borrowed, ...]:
    """For a zone elsewhere: each default that was measured in the DRC, and that the user has not replaced."""
    if slug(zone.coordination) in map(slug, drc_coordinations().values()):
        return ()
    priors = {name: None for variant in fit.variants for name in own.fit.priors.used(variant, own.transmission)}
    keys = {f"economics.inputs.{name}": "prices" for name in PRICES}
    if own.economics.years_lost_per_death is None:
        keys["economics.life_table"] = "life_table"
    keys |= {f"fit.priors.{name}": "priors" for name in priors}
    keys["transmission.population_growth"] = "growth"
    if not config.user_sets("transmission.early_start", zone.coordination, zone.zone):
        keys["transmission.activities_start"] = "activities_start"
    keys["transmission.perfect_specificity_from"] = "perfect_specificity"
    values = own.model_dump(mode="json", exclude_defaults=True)
    values["transmission"]["activities_start"] = fit.history.activities_start
    return tuple(
        Borrowed(assumption=kind, key=key, value=_value_at(values, key))
        for key, kind in keys.items()
        if not config.user_sets(key, zone.coordination, zone.zone)
    )


def _value_at(values: dict, key: str) -> str:
    """As a config would write it."""
    for name in key.split("."):
        values = values[name]
    return str(values).replace("'", "")


def why_skipped(fit: FitInputs, variant: Variant) -> Caution:
    needed = fit.settings.least_data_points[variant]
    if fit.data_points < needed:
        return Caution.of("points", found=fit.data_points, needed=needed, key=f"fit.least_data_points.{variant}")
    return Caution.of("no_case")


def input_cautions(
    zone: Zone, fit: FitInputs, own: Config, borrowed: tuple[Borrowed, ...], synthetic: bool
) -> Iterator[Caution]:
    if zone.assumed:
        yield Caution.of("inputs_assumed", columns=list(zone.assumed))
    if fit.cases_left_out:
        yield Caution.of("cases_left_out", cases=fit.cases_left_out)
    for source in SOURCES:
        if years := getattr(fit.data, f"{source}_unrecorded"):
            yield Caution.of(f"{source}_unrecorded", years=spans(years))
    if lengths := [name for name in zone.lacking if name.endswith("bank_km")]:
        yield Caution.of("no_plan", columns=lengths)
    if "ps_clinics" in zone.lacking:
        yield Caution.of("no_clinics")
    if "population_year" in zone.lacking:
        yield Caution.of("population_undated", year=zone.population_year)
    if borrowed:
        # Prices and priors have many keys, under one heading each.
        keys = {each.assumption: ".".join(each.key.split(".")[:2]) for each in borrowed}
        named = [f"{name.replace('_', ' ')} ({key})" for name, key in keys.items()]
        yield Caution.of("borrowed", borrowed=named, keys=keys)
    present = own.projection.present
    if not synthetic and present < date.today().year:
        yield Caution.of("starts_in_past", year=present)
    if not synthetic and (filled := range(fit.data.years.stop, present)):
        yield Caution.of("years_filled", count=len(filled), years=spans(filled))
    if own.data.note:
        yield Caution.of("note", text=own.data.note)

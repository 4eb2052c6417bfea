"""The config: its schema, and how the user's settings lie over the defaults and a preset."""

import copy
from collections.abc import Iterator, Sequence
from functools import reduce
from pkgutil import resolve_name
from typing import Any, Literal

from pydantic import Field, create_model, field_validator

from glossina.analysis.as_meant import as_meant
from glossina.appraisal.settings import NationalSettings
from glossina.appraisal.terms import DecisionSettings
from glossina.base.bundled import in_studies
from glossina.base.documents import Document, KeyPath, complaint, validated
from glossina.base.errors import InputError
from glossina.base.names import slug
from glossina.base.types import Count, Record, Year
from glossina.economics.settings import EconomicsSettings
from glossina.extraction.rivers.settings import RiverSettings
from glossina.extraction.settings import ExtractionSettings
from glossina.fitting.settings import FitSettings
from glossina.projection.settings import ProjectionSettings
from glossina.report.settings import ReportSettings
from glossina.transmission.settings import TransmissionSettings
from glossina.zones.gaps import Gaps
from glossina.zones.reading import Reading

_BY_AREA = ("transmission", "fit", "projection", "economics", "decision")
# Zones are compared and summed, so these are the same in all.
_NATIONAL = {
    "projection": ("present", "last_year", "draws", "runs_per_draw"),
    "economics": ("horizons", "discount_rates"),
    "decision": ("horizon", "discount_rate", "wtp_daly", "wtp_eot", "eot_year"),
}
_WHOLE = ("life_table", "screening")
"""Keys whose value replaces the one below, and is not merged with it."""


class DataSettings(Gaps, Reading):
    annual: str | None
    """The annual table. With neither this nor `atlas`, the run uses the synthetic example."""
    atlas: str | None
    """Screening and case records, from which the annual table is extracted."""
    boundaries: str | None
    """Outlines of the health zones."""
    area_boundaries: str | None
    """Outlines of the health areas."""
    localities: str | None
    """Named places with coordinates."""
    aliases: str | None
    """Other spellings of place names."""
    rivers: str | None
    """River lines with discharge, for the vector-control plans."""
    zones: str | None
    """The zone table. `null` is the DRC's 166 zones."""
    last_year: Year | None
    """Leaves later years out of the fit. `null` keeps them all."""
    synthetic: bool
    """Marks the results as synthetic even where the annual table does not say that it is."""
    note: str | None
    """Your own caution, which stands beside every recommendation."""


class Config(Record):
    format_version: Literal[1] = 1
    zones: tuple[str, ...] = Field(min_length=1)
    """Names, or `all`."""
    seed: Count = Field(lt=2**63)
    preset: Literal["as-published", "nmeb-2021"] | None
    data: DataSettings
    transmission: TransmissionSettings
    fit: FitSettings
    projection: ProjectionSettings
    economics: EconomicsSettings
    decision: DecisionSettings
    extraction: ExtractionSettings
    rivers: RiverSettings
    national: NationalSettings
    report: ReportSettings
    areas: dict[str, dict[str, Any] | None]
    """Settings for one coordination or zone, in the same sections as above."""

    @field_validator("zones", mode="before")
    @classmethod
    def _one_name_is_a_list(cls, zones: Any) -> Any:
        return [name.strip() for name in zones.split(",")] if isinstance(zones, str) else zones

    @field_validator("format_version", mode="before")
    @classmethod
    def _version_from_text(cls, version: Any) -> Any:
        return 1 if version == "1" else version


_STUDIES: dict[str, Any] = {
    name: (resolve_name(f"glossina.studies.{name}.settings:{name.title()}Settings"), ...)
    for name in in_studies("defaults.yaml")
}
WholeConfig = create_model("Config", __base__=Config, **_STUDIES)
"""With a section for each study that has defaults."""


class LayeredConfig:
    """Defaults, then the preset, then the user's documents. Within each: the nation, the coordination, the zone."""

    def __init__(self, defaults: Document, presets: dict[str, Document], user: Sequence[Document]) -> None:
        own: dict[str, Any] = reduce(_laid_over, [as_meant(document, defaults.values) for document in user], {})
        preset = presets.get(str(own.get("preset")))
        if preset and "zones" in preset.values:
            # `--config preset=NAME` means the preset's zones, not those that an earlier file lists.
            named = max(index for index, document in enumerate(user) if "preset" in document.values)
            if not any("zones" in document.values for document in user[named:]):
                own.pop("zones", None)
        self._layers = [defaults.values, *([preset.values] if preset else []), own]
        self.documents = list(user) or [defaults]
        self.bundled = [defaults, *([preset] if preset else [])]
        self.user_areas = [str(name) for name in own["areas"]] if isinstance(own.get("areas"), dict) else []
        self.national = validated(WholeConfig, reduce(_laid_over, self._layers), self.documents)
        self._check_areas(own.get("areas") or {})
        self._check_years()
        self._check_data()

    def following_data(self, last_year: int) -> "LayeredConfig":
        """With the default present moved past the data, if need be."""
        other, (defaults, *above) = copy.copy(self), self._layers
        present = max(defaults["projection"]["present"], last_year + 1)
        other._layers = [_laid_over(defaults, {"projection": {"present": present}}), *above]
        other.national = validated(WholeConfig, reduce(_laid_over, other._layers), self.documents)
        other._check_years()
        return other

    def user_sets(self, key: str, coordination: str, zone: str) -> bool:
        """Whether the user's own documents give the dotted key for this zone."""
        own = self._layers[-1]
        for node in (own, *(settings for _, settings in _areas_named(own, coordination, zone))):
            if Document("", node).depth_of(path := tuple(key.split("."))) == len(path):
                return True
        return False

    def study(self, name: str) -> Any:
        return getattr(self.national, name)

    def for_zone(self, coordination: str, zone: str) -> Config:
        values: dict[str, Any] = {}
        prefixes = []
        for layer in self._layers:
            values = _laid_over(values, layer)
            for name, settings in _areas_named(layer, coordination, zone):
                values = _laid_over(values, settings)
                prefixes.append(("areas", name))
        return validated(WholeConfig, values, self.documents, prefixes)

    def complaint(self, key: KeyPath, problem: str, prefixes: Sequence[KeyPath] = ()) -> InputError:
        return complaint(self.documents, key, problem, prefixes)

    def _check_areas(self, areas: dict[str, Any]) -> None:
        for name, sections in areas.items():
            for section, settings in (sections or {}).items():
                if section not in _BY_AREA:
                    raise self.complaint(("areas", name, section), f"is not a section; expected {', '.join(_BY_AREA)}.")
                for key in _NATIONAL.get(section, ()):
                    if isinstance(settings, dict) and key in settings:
                        problem = f"must be the same in every zone; expected it as {section}.{key}, outside areas."
                        raise self.complaint(("areas", name, section, key), problem)

    def _check_data(self) -> None:
        data = self.national.data
        if data.annual and data.atlas:
            raise self.complaint(("data", "atlas"), "is set, and so is data.annual; expected one of the two.")
        for key in ("area_boundaries", "localities", "aliases", "rivers"):
            if getattr(data, key) and not data.atlas and not (key == "aliases" and data.annual):
                raise self.complaint(("data", key), "is only used with records; expected data.atlas as well.")

    def _check_years(self) -> None:
        projection, decision = self.national.projection, self.national.decision
        years: list[tuple[KeyPath, int]]
        years = [(("decision", "horizon"), decision.horizon), (("decision", "eot_year"), decision.eot_year)]
        years += [(("economics", "horizons"), horizon) for horizon in self.national.economics.horizons]
        years += [(("national", "budget", "yearly"), year) for year in self.national.national.budget.years]
        for key, year in years:
            if not projection.present <= year <= projection.last_year:
                span = f"projection.present ({projection.present}) to projection.last_year ({projection.last_year})"
                raise self.complaint(key, f"has {year}; expected a year from {span}.")


def schema() -> dict[str, Any]:
    """Of a user's file, in which every key is optional and a number may stand for a distribution."""
    schema = WholeConfig.model_json_schema()
    definitions = schema["$defs"]
    for definition in (schema, *definitions.values()):
        definition.pop("required", None)
    definitions["Distribution"] = {"anyOf": [{"type": "number"}, definitions["Distribution"]]}
    schema["properties"]["zones"] = {"anyOf": [{"type": "string"}, schema["properties"]["zones"]]}
    return schema


def _areas_named(layer: dict[str, Any], *names: str) -> Iterator[tuple[str, dict[str, Any]]]:
    for wanted in names:
        for name, settings in (layer.get("areas") or {}).items():
            if slug(name) == slug(wanted):
                yield name, settings or {}


def _laid_over(below: dict[str, Any], above: dict[str, Any], path: KeyPath = ()) -> dict[str, Any]:
    merged = dict(below)
    for key, value in above.items():
        under = merged.get(key)
        if isinstance(value, dict) and isinstance(under, dict) and "distribution" not in value and key not in _WHOLE:
            merged[key] = _laid_over(under, value, (*path, key))
        elif not (value is None and isinstance(under, dict) and path[-2:-1] != ("strategy_sets",)):
            # A heading with nothing under it changes nothing, except that it removes a strategy.
            merged[key] = value
    return merged

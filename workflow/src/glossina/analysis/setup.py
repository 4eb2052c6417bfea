"""An analysis folder's config and zone table: all that is known before the case data is read."""

from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from pathlib import Path
from typing import Any, TypeVar

from rapidfuzz import fuzz

from glossina.analysis.config import LayeredConfig
from glossina.analysis.data_files import extract_job
from glossina.analysis.source import code_checksum
from glossina.base import bundled
from glossina.base.documents import Document
from glossina.base.errors import suggestion
from glossina.base.job import Job
from glossina.base.names import slug
from glossina.extraction.job import ExtractJob
from glossina.files.whole import read_bytes
from glossina.files.yaml_file import read_document
from glossina.zones.zone import NO_COORDINATION, Zone
from glossina.zones.zone_table import ZoneTable

_J = TypeVar("_J", bound=Job)
CONFIG_FILE = Path("config/config.yaml")


def layered_config(user: Sequence[Document] = ()) -> LayeredConfig:
    return LayeredConfig(*_defaults_and_presets(), user)


@cache
def _defaults_and_presets() -> tuple[Document, dict[str, Document]]:
    presets = {path.stem: read_document(path) for path in bundled.PRESETS.glob("*.yaml")}
    files = [*sorted(bundled.DEFAULTS.glob("*.yaml")), *bundled.in_studies("defaults.yaml").values()]
    sections = [read_document(path).values for path in files]
    defaults = Document("the defaults", {key: value for section in sections for key, value in section.items()})
    return defaults, presets


class Setup:
    def __init__(self, folder: Path, layers: Sequence[Document] = (), overrides: Mapping[str, Any] = {}) -> None:
        own = [folder / CONFIG_FILE] if (folder / CONFIG_FILE).exists() else []
        documents = [*map(read_document, own), *layers]
        self.folder = folder
        self.config = layered_config(documents + ([Document("--config", dict(overrides))] if overrides else []))
        data = self.config.national.data
        self.zone_table = ZoneTable(self.path(data.zones) if data.zones else bundled.ZONES)
        self.synthetic = data.synthetic
        self.extracts = not data.annual
        """Whether the annual table comes from records."""
        self._check_areas()
        self.chosen = self._chosen()

    def path(self, name: str) -> Path:
        return self.folder / Path(name).expanduser()

    def job(self, kind: type[_J], **fields: Any) -> _J:
        common = {"seed": self.config.national.seed, "synthetic": self.synthetic, "code": code_checksum(kind.work)}
        return kind.model_validate(common | fields)

    @cached_property
    def extract_job(self) -> ExtractJob:
        return extract_job(self.folder, self.config.national)

    @property
    def extraction_inputs(self) -> list[Path]:
        for path in self.extract_job.files:
            if not path.exists():
                read_bytes(path)  # For its message.
        return self.extract_job.files

    def _chosen(self) -> list[str]:
        names, zones = self.config.national.zones, self.zone_table.zones
        if [slug(name) for name in names] == ["all"]:
            return sorted(zones)
        for name in names:
            if slug(name) not in zones:
                hint = suggestion(name, [zone.zone for zone in zones.values()])
                raise self.config.complaint(
                    ("zones",), f'has "{name}"; expected zones of the zone table, or all.{hint}'
                )
        return sorted({slug(name) for name in names})

    def _check_areas(self) -> None:
        zones = self.zone_table.zones.values()
        examples = {name: zone for zone in zones for name in (zone.coordination, zone.zone)}
        by_slug = {slug(name): zone for name, zone in examples.items()}
        for name in self.config.user_areas:
            if slug(name) in by_slug:
                self.config.for_zone(by_slug[slug(name)].coordination, by_slug[slug(name)].zone)
            elif name not in layered_config().national.areas:
                problem = (
                    f"is not known; expected a zone or coordination of the zone table.{suggestion(name, examples)}"
                )
                raise self.config.complaint(("areas", name), problem)
        # A misspelt coordination would otherwise lose its priors and history in silence.
        known, drc = {slug(name) for name in (*self.config.national.areas, NO_COORDINATION)}, drc_coordinations()
        for zone in zones:
            if slug(zone.coordination) not in known and (near := _near_miss(zone, drc)):
                expected = "one of the DRC's, or, if it is not the DRC's, the name listed under areas in the config"
                problem = f'coordination is "{zone.coordination}"; expected {expected}. Did you mean "{near}"?'
                raise self.zone_table.complaint(zone, problem)
        for index, entry in enumerate(self.config.national.data.unrecorded):
            for name in entry.zones or ():
                if slug(name) not in self.zone_table.zones:
                    hint = suggestion(name, [zone.zone for zone in zones])
                    problem = f'has the zone "{name}"; expected zones of the zone table.{hint}'
                    raise self.config.complaint(("data", "unrecorded", str(index)), problem)


@cache
def drc_coordinations() -> dict[str, str]:
    """By the slug of each zone."""
    return {key: zone.coordination for key, zone in ZoneTable(bundled.ZONES).zones.items()}


def _near_miss(zone: Zone, drc: Mapping[str, str]) -> str | None:
    """The DRC coordination that the zone's looks like, or begins."""
    own = slug(zone.coordination)
    for name in (*filter(None, [drc.get(slug(zone.zone))]), *sorted(set(drc.values()))):
        alike = fuzz.token_sort_ratio(own.replace("-", " "), slug(name).replace("-", " "))
        if alike >= 80 or own.split("-")[0] == slug(name).split("-")[0]:
            return name
    return drc.get(slug(zone.zone))

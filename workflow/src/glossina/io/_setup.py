"""An analysis folder's config and zone table: all that is known before the case data is read."""

from collections.abc import Mapping, Sequence
from functools import cache, cached_property
from pathlib import Path
from typing import Any

from rapidfuzz import fuzz

from glossina._base.documents import Document
from glossina._base.errors import suggestion
from glossina._base.names import slug
from glossina.config import LayeredConfig
from glossina.io import _bundled
from glossina.io._extract_job import EXTRACT_SOURCE, ExtractJob, extract_job
from glossina.io._files import read_bytes
from glossina.io._jobs import checksum
from glossina.io._source import code_checksum
from glossina.io._yaml import read_document
from glossina.io._zone_table import ZoneTable
from glossina.projection._zone import NO_COORDINATION, Zone

CONFIG_FILE = Path("config/config.yaml")


def layered_config(user: Sequence[Document] = ()) -> LayeredConfig:
    presets = {path.stem: read_document(path) for path in _bundled.PRESETS.glob("*.yaml")}
    sections = [read_document(path).values for path in sorted(_bundled.DEFAULTS.glob("*.yaml"))]
    defaults = Document("the defaults", {key: value for section in sections for key, value in section.items()})
    return LayeredConfig(defaults, presets, user)


class Setup:
    def __init__(self, folder: Path, config_files: Sequence[Path] = (), overrides: Mapping[str, Any] = {}) -> None:
        own = [folder / CONFIG_FILE] if (folder / CONFIG_FILE).exists() else []
        documents = [read_document(path) for path in [*own, *config_files]]
        self.folder = folder
        self.config = layered_config(documents + ([Document("--config", dict(overrides))] if overrides else []))
        data = self.config.national.data
        self.zone_table = ZoneTable(self.path(data.zones) if data.zones else _bundled.ZONES)
        self.synthetic = data.synthetic
        self.extracts = not data.annual
        """Whether the annual table comes from records."""
        self._check_areas()
        self.chosen = self._chosen()

    def path(self, name: str) -> Path:
        return self.folder / Path(name).expanduser()

    def job_fields(self, *source: str) -> dict[str, Any]:
        """`source` are globs, in the package, of the job's code. The model code that this imports counts too."""
        return {"seed": self.config.national.seed, "synthetic": self.synthetic, "code": code_checksum(source)}

    @cached_property
    def extract_job(self) -> ExtractJob:
        fields = self.job_fields(*EXTRACT_SOURCE) | {"seed": 0}  # Extraction draws nothing.
        return extract_job(self.folder, self.config.national, **fields)

    @cached_property
    def records_checksum(self) -> str:
        """Snakemake goes by dates, and a new export may well be dated before the last run."""
        return checksum(map(read_bytes, self.extract_job.files))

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
    return {key: zone.coordination for key, zone in ZoneTable(_bundled.ZONES).zones.items()}


def _near_miss(zone: Zone, drc: Mapping[str, str]) -> str | None:
    """The DRC coordination that the zone's looks like, or begins."""
    own = slug(zone.coordination)
    for name in (*filter(None, [drc.get(slug(zone.zone))]), *sorted(set(drc.values()))):
        alike = fuzz.token_sort_ratio(own.replace("-", " "), slug(name).replace("-", " "))
        if alike >= 80 or own.split("-")[0] == slug(name).split("-")[0]:
            return name
    return drc.get(slug(zone.zone))

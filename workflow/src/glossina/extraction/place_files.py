"""Boundaries, aliases and the zone table, read into one gazetteer."""

import logging
from contextlib import suppress
from pathlib import Path

import pandas as pd
import shapely
from shapely import Geometry

from glossina.base.errors import InputError
from glossina.base.names import slug
from glossina.extraction.gazetteer import Gazetteer, HealthZone, Outline
from glossina.extraction.settings import ExtractionSettings, LayerSettings
from glossina.files.cells import MISSING
from glossina.files.grid import as_text, tidy
from glossina.files.header import matching, normalised
from glossina.files.maps import read_layer
from glossina.files.whole import shown
from glossina.zones.alias_table import read_aliases
from glossina.zones.columns import ProgrammeColumn
from glossina.zones.zone_table import ZoneTable

_log = logging.getLogger(__name__)
_ANY_NAME = ProgrammeColumn("text", "a name", pattern="name|nom")


def read_gazetteer(
    zone_table: Path, zones: Path | None, areas: Path | None, aliases: Path | None, settings: ExtractionSettings
) -> Gazetteer:
    table = ZoneTable(zone_table)
    listed = [
        HealthZone(zone.zone, zone.province or "", zone.coordination, zone.population, listed=True)
        for zone in table.zones.values()
    ]
    spellings = read_aliases(aliases, [zone.name for zone in listed])
    outlines = [
        _read_outlines(path, level, key, getattr(settings, key)) if path else []
        for path, level, key in ((zones, "health_zone", "boundaries"), (areas, "health_area", "area_boundaries"))
    ]
    try:
        return Gazetteer(listed, outlines[0], outlines[1], spellings)
    except InputError as error:
        raise InputError(f"{' or '.join(shown(path) for path in (zones, areas) if path)}: {error}") from None


def zone_outlines(
    boundaries: Path, zone_table: Path, aliases: Path | None, settings: ExtractionSettings
) -> dict[str, Geometry]:
    """Valid outlines in longitude and latitude, by the slug of each zone of the zone table that has one."""
    zones = read_gazetteer(zone_table, boundaries, None, aliases, settings).zones
    return {slug(zone.name): zone.outline for zone in zones if zone.listed and zone.outline is not None}


def _read_outlines(path: Path, level: str, key: str, settings: LayerSettings) -> list[Outline]:
    frame, name = read_layer(path, settings.layer, settings.crs), shown(path)
    fields = [str(each) for each in frame.columns if each != frame.geometry.name]
    headers, names = [normalised(each) for each in fields], {}
    for kind in dict.fromkeys(("province", "health_zone", level)):
        column = ProgrammeColumn("text", "a name", header=getattr(settings, kind))
        found = matching(headers, kind, column)
        if not found and kind == level and not column.header:
            found = matching(headers, kind, _ANY_NAME)
        if len(found) == 1:
            names[kind] = [_name(cell) for cell in frame[fields[found[0]]]]
        elif found or column.header or kind != "province":
            problem = f"{len(found) or 'none'} of its columns ({', '.join(fields)}) could be {column.header or kind}"
            raise InputError(f"{name}: {problem}; expected one. Name it as extraction.{key}.{kind} in the config.")

    shapes = frame.geometry.to_numpy().copy()
    broken = ~shapely.is_valid(shapes) & ~shapely.is_missing(shapes)
    shapes[broken] = shapely.make_valid(shapes[broken], method="structure", keep_collapsed=False)
    blank = [""] * len(frame)
    features = zip(names.get("province", blank), names["health_zone"], names.get("health_area", blank), strict=True)
    outlines = [Outline(*each, _polygons(shape)) for each, shape in zip(features, shapes, strict=True)]
    usable = [each for each in outlines if each.health_zone and getattr(each, level) and not each.shape.is_empty]
    if not usable:
        raise InputError(f"{name}: no feature is a polygon with a name; expected the outline of each {level}.")
    _log.info("%s: %d outlines, of which %d were repaired.", name, len(usable), broken.sum())
    if len(usable) < len(outlines):
        _log.warning("WARNING: %s: %d features lack a name or a polygon.", name, len(outlines) - len(usable))
    return usable


def _polygons(shape: Geometry | None) -> Geometry:
    if isinstance(shape, shapely.Polygon | shapely.MultiPolygon):
        return shape
    parts = shapely.get_parts(shapely.get_parts(shape))
    return shapely.union_all([part for part in parts if isinstance(part, shapely.Polygon)])


def _name(cell: object) -> str:
    if pd.isna(cell):
        return ""
    text = as_text(tidy(cell if isinstance(cell, float) else str(cell)))
    # A shapefile without its .cpg is read as Latin-1, though most are UTF-8.
    with suppress(UnicodeError):
        text = as_text(tidy(str(cell).encode("latin-1").decode())) if not text.isascii() else text
    return text if slug(text) and text.lower() not in MISSING else ""

"""Boundaries, aliases and the zone table, read into one gazetteer."""

import logging
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

import pandas as pd
import shapely
from shapely import Geometry

from glossina.base.errors import InputError
from glossina.base.names import slug
from glossina.extraction.gazetteer import Gazetteer, HealthZone, Outline
from glossina.extraction.mislabelled import sightings
from glossina.extraction.settings import ExtractionSettings, LayerSettings
from glossina.files.cells import MISSING
from glossina.files.grid import as_text, tidy
from glossina.files.header import matching, normalised
from glossina.files.whole import shown
from glossina.zones.columns import ProgrammeColumn
from glossina.zones.spellings import level_of
from glossina.zones.zone import Zone
from glossina.zones.zone_names import ListedNames
from glossina.zones.zone_table import ZoneTable

_log = logging.getLogger(__name__)
_MOSTLY = 0.8
_ANY_NAME = ProgrammeColumn("text", "a name", pattern="name|nom")


def read_gazetteer(
    zone_table: Path,
    zones: Path | None,
    areas: Path | None,
    aliases: Path | None,
    settings: ExtractionSettings,
    records: pd.DataFrame | None = None,
) -> Gazetteer:
    """The `records` help to find outlines that bear the wrong name."""
    table = ZoneTable(zone_table).zones
    listed = [
        HealthZone(zone.zone, zone.province or "", zone.coordination, zone.population, True, _centre(zone))
        for zone in table.values()
    ]
    names = ListedNames(table, aliases)
    files = {"boundaries": (zones, "health_zone"), "area_boundaries": (areas, "health_area")}
    outlines = [
        _read_outlines(path, level, key, getattr(settings, key), names) if path else []
        for key, (path, level) in files.items()
    ]
    seen = sightings(records) if records is not None and (zones or areas) else {}
    trusted = [key for key in files if getattr(settings, key).trust_names]
    try:
        return Gazetteer(listed, outlines[0], outlines[1], names.aliases, seen, trusted)
    except InputError as error:
        raise InputError(f"{' or '.join(shown(path) for path in (zones, areas) if path)}: {error}") from None


def zone_outlines(
    boundaries: Path, zone_table: Path, aliases: Path | None, settings: ExtractionSettings
) -> dict[str, Geometry]:
    """Valid outlines in longitude and latitude, by the slug of each zone of the zone table that has one."""
    gazetteer = read_gazetteer(zone_table, boundaries, None, aliases, settings)
    for doubt in gazetteer.doubts:
        _log.warning("WARNING: %s", doubt)
    return {slug(zone.name): zone.outline for zone in gazetteer.zones if zone.listed and zone.outline is not None}


def _centre(zone: Zone) -> Geometry | None:
    return None if zone.longitude is None or zone.latitude is None else shapely.Point(zone.longitude, zone.latitude)


def _read_outlines(path: Path, level: str, key: str, settings: LayerSettings, known: ListedNames) -> list[Outline]:
    from glossina.files.maps import read_layer  # GeoPandas is slow to import.

    frame, name = read_layer(path, settings.layer, settings.crs), shown(path)
    fields = [str(each) for each in frame.columns if each != frame.geometry.name]
    headers, names, taken = [normalised(each) for each in fields], {}, list[int]()
    for kind in dict.fromkeys((level, "health_zone", "province")):
        column = ProgrammeColumn("text", "a name", header=getattr(settings, kind))
        found = matching(headers, kind, column)
        if not found and kind == level and not column.header:
            found = matching(headers, kind, _ANY_NAME)
        if len(found) != 1 and not column.header and kind != "health_area":
            candidates = {at: frame[fields[at]] for at in found or range(len(fields)) if at not in taken}
            if by_content := _holding(kind, candidates, known):
                found = by_content
                _log.info("%s: the column %s is read as %s, going by the names in it.", name, fields[found[0]], kind)
        if len(found) == 1:
            names[kind] = [_name(cell) for cell in frame[fields[found[0]]]]
            taken += found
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
    lacking = len(outlines) - len(usable)
    # DHIS2 exports provinces, zones and areas in one layer.
    usable = [each for each in usable if level_of(getattr(each, level)) in (None, level)]
    if not usable:
        raise InputError(f"{name}: no feature is a polygon with a name; expected the outline of each {level}.")
    _log.info("%s: %d outlines, of which %d were repaired.", name, len(usable), broken.sum())
    if lacking:
        _log.warning("WARNING: %s: %d features lack a name or a polygon.", name, lacking)
    if others := len(outlines) - lacking - len(usable):
        _log.info("%s: %d outlines are left out, because their names say that they are no %s.", name, others, level)
    return usable


def _holding(kind: str, columns: Mapping[int, pd.Series], known: ListedNames) -> list[int]:
    """The column with the names of zones or provinces, if one has far more of them than any that differs from it."""

    def meaning(name: str) -> str:
        if kind == "province":
            return known.provinces.key(name) if known.provinces.knows(name) else ""
        return found[0].name if len(found := known.zones_named(*known.aliases.zone(name))) == 1 else ""

    meanings = {}
    for at, cells in columns.items():
        of = {cell: meaning(_name(cell)) for cell in {cell for cell in cells if isinstance(cell, str)}}
        read = [of[cell] if isinstance(cell, str) else "" for cell in cells]
        if any(read) and (kind != "province" or sum(map(bool, read)) >= _MOSTLY * len(read)):
            meanings[at] = read
    ranked = sorted(meanings, key=lambda at: -len(set(meanings[at]) - {""}))
    counts = [len(set(meanings[at]) - {""}) for at in ranked if at == ranked[0] or meanings[at] != meanings[ranked[0]]]
    # A territory may bear the name of one of its zones, so one name alone shows nothing among many features.
    least = 1 if kind == "province" or all(len(cells) == 1 for cells in columns.values()) else 2
    clear = counts and counts[0] >= max(least, 2 * max(counts[1:], default=0))
    return ranked[:1] if clear else []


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

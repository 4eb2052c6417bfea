"""Files of outlines and lines: what GDAL reads, and GeoParquet; alone, or anywhere in a folder or a zip."""

import json
import re
import warnings
import zipfile
import zlib
from dataclasses import dataclass
from io import BytesIO
from pathlib import Path, PurePosixPath

import geopandas as gpd
import numpy as np
import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError
from pyproj import Transformer
from pyproj.exceptions import ProjError
from shapely.errors import ShapelyError

from glossina.base.errors import InputError, suggestion
from glossina.base.names import some
from glossina.files.whole import decode, read_bytes, shown

_DEGREES = "EPSG:4326"
_JSON, _PARQUET, _FEATHER = (".geojson", ".json", ".topojson"), (".parquet", ".geoparquet"), (".feather", ".arrow")
_INDEXED = (".shp", ".gpkg", ".gdb", ".fgb")
_MAPS = (*_INDEXED, *_JSON, *_PARQUET, *_FEATHER, ".kml", ".gml", ".tab")
_MOST_MB, _MOST_INDEXED_MB = 1000, 4000  # Only the part of an indexed file that is wanted comes into memory.
_FAULTS = (DataSourceError, DataLayerError, ProjError, ShapelyError, OSError, ValueError, zipfile.BadZipFile)


@dataclass(frozen=True)
class _Source:
    path: Path
    size: int
    member: str = ""
    """Its name in the zip at `path`."""

    @property
    def name(self) -> PurePosixPath:
        return PurePosixPath(self.member or self.path.name)

    @property
    def kind(self) -> str:
        return self.name.suffix.lower()

    def content(self) -> bytes:
        try:
            return zipfile.Path(self.path, self.member).read_bytes() if self.member else self.path.read_bytes()
        except (RuntimeError, zlib.error) as error:  # A password, an unknown compression, or damage.
            raise ValueError(error) from None


def read_layer(
    path: Path, layer: str | None = None, crs: str | None = None, bounds: tuple[float, ...] | None = None
) -> gpd.GeoDataFrame:
    """In longitude and latitude. `crs` replaces the file's own; `bounds` (west, south, east, north) may limit it."""
    name = shown(path)
    if not path.exists():
        read_bytes(path)  # For its message.
    try:
        source, layer = _source(path, layer)
        if source.size > (most := _MOST_INDEXED_MB if source.kind in _INDEXED else _MOST_MB) * 10**6:
            raise InputError(f"{name}: the file is too large; expected at most {most:,} MB.")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # GDAL's remarks on rings that are repaired anyway.
            frame = _read_arrow(source) if source.kind in _PARQUET + _FEATHER else _read(source, layer, crs, bounds)
        if crs or frame.crs is None:
            frame = frame.set_crs(crs or _DEGREES, allow_override=True)
        frame = frame.to_crs(_DEGREES)
    except InputError:
        raise
    except _FAULTS as error:
        cause = re.sub(r"'/vsi\w+/.*?' ", "", str(error)).split(";")[0].split("\n")[0].rstrip(".")
        raise InputError(f"{name}: {cause}; expected a vector file, such as GeoJSON or a whole shapefile.") from None
    if not frame.empty and (np.abs(frame.total_bounds) > (180.001, 90, 180.001, 90)).any():
        problem = "the coordinates are not degrees, and the file does not say what they are"
        raise InputError(f"{name}: {problem}; expected its coordinate system, in the file or as `crs` in the config.")
    return frame


def _source(path: Path, layer: str | None) -> tuple[_Source, str | None]:
    """The map itself, and the layer still to choose in it. Among several maps, `layer` is one's name."""
    if zipped := path.suffix.lower() == ".zip":
        with zipfile.ZipFile(path) as archive:
            sizes = {each.filename: each.file_size for each in archive.infolist() if not each.is_dir()}
    elif path.is_dir():
        sizes = {each.relative_to(path).as_posix(): each.stat().st_size for each in path.rglob("*") if each.is_file()}
    else:
        return _Source(path, path.stat().st_size), layer
    if path.suffix.lower() == ".gdb":
        return _Source(path, max(sizes.values(), default=0)), layer
    found = [
        _Source(path, size, member) if zipped else _Source(path / member, size) for member, size in _maps(sizes).items()
    ]
    if not found:
        raise ValueError(f"it holds no map, only {some(sizes) or 'an empty folder'}")
    named = [each for each in found if layer in (each.name.stem, each.name.name, each.member)]
    if len(named) == 1 or len(found) == 1:
        return (named or found)[0], None if named and named[0].kind not in (".gpkg", ".gdb") else layer
    names = [each.member or each.name.name for each in found]
    hint = suggestion(layer, names) if layer else ""
    problem = f"it holds {len(found)} maps ({some(names)}); expected one, or its name as `layer` in the config.{hint}"
    raise InputError(f"{shown(path)}: {problem}")


def _maps(sizes: dict[str, int]) -> dict[str, int]:
    """Of the files in a zip or a folder. A geodatabase is a folder, and has the size of its largest file."""
    maps: dict[str, int] = {}
    for member, size in sorted(sizes.items()):
        member = re.sub(r"(?i)(\.gdb)/.*", r"\1", member)
        if member.lower().endswith(_MAPS) and not re.search(r"(^|/)(\.[^/]|__MACOSX)", member):
            maps[member] = max(size, maps.get(member, 0))
    # Beside another map, a .json file is its description.
    return {member: size for member, size in maps.items() if not member.lower().endswith(".json")} or maps


def _read(source: _Source, layer: str | None, crs: str | None, bounds: tuple[float, ...] | None) -> gpd.GeoDataFrame:
    data: Path | str | bytes = f"/vsizip/{source.path.resolve()}/{source.member}" if source.member else source.path
    if source.kind in _JSON:
        data = decode(source.content(), source.path).encode()  # GDAL reads only UTF-8.
    # GeoJSON has one layer, and listing it would mean parsing the file twice.
    layer = None if source.kind == ".geojson" else _layer(data, layer, shown(source.path))
    box = None
    if bounds:
        own = crs or pyogrio.read_info(data, layer=layer)["crs"] or _DEGREES
        west, south, east, north = bounds
        box = Transformer.from_crs(_DEGREES, own, always_xy=True).transform_bounds(west, south, east, north)
    return pyogrio.read_dataframe(data, layer=layer, bbox=box, force_2d=True, on_invalid="fix")


def _layer(data: Path | str | bytes, wanted: str | None, name: str) -> str | None:
    every = pyogrio.list_layers(data)
    layers = [layer for layer, shape in every if shape]
    if wanted not in layers and (wanted or len(layers) != 1):
        expected = (
            f'"{wanted}".{suggestion(wanted, layers)}' if wanted else "one, or its name as `layer` in the config."
        )
        raise InputError(f"{name}: the layers with shapes are {', '.join(layers) or 'none'}; expected {expected}")
    return None if len(every) == 1 else wanted or layers[0]


def _read_arrow(source: _Source) -> gpd.GeoDataFrame:
    """Not with GeoPandas' own reader: it needs PyArrow, which pandas would then load in every job."""
    from arro3.io import read_ipc, read_parquet

    content, is_parquet = source.content(), source.kind in _PARQUET
    if not content.endswith(b"PAR1" if is_parquet else b"ARROW1"):
        raise ValueError(f"it is cut short, or is not {'Parquet' if is_parquet else 'Feather'}")
    try:
        table = (read_parquet if is_parquet else read_ipc)(BytesIO(content)).read_all()
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException as error:  # Damage can come as a Rust panic, which is no Exception.
        raise ValueError(f"it is damaged ({error})") from None
    about = json.loads(table.schema.metadata_str.get("geo", "{}"))
    key = about.get("primary_column", "geometry")
    column = about.get("columns", {}).get(key, {})
    shapes = list(table[key].to_pylist() if key in table.column_names else ())
    if not any(isinstance(shape, bytes) for shape in shapes):
        raise ValueError("no column has shapes in GeoParquet's usual encoding, WKB")
    others = [name for name in table.column_names if name != key and name not in about.get("columns", {})]
    return gpd.GeoDataFrame(
        {name: table[name].to_pylist() for name in others if not name.startswith("__index_level")},
        geometry=shapely.force_2d(shapely.from_wkb(shapes, on_invalid="fix")),
        crs=column.get("crs"),
    )

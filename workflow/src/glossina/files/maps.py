"""Files of outlines and lines, in any format that GeoPandas reads."""

import re
import warnings
from pathlib import Path

import geopandas as gpd
import numpy as np
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError
from pyproj import Transformer
from pyproj.exceptions import ProjError
from shapely.errors import ShapelyError

from glossina.base.errors import InputError, suggestion
from glossina.files.whole import decode, read_bytes, shown

_MOST_BYTES = 1_000_000_000
_DEGREES = "EPSG:4326"
_ARROW = {".parquet": gpd.read_parquet, ".geoparquet": gpd.read_parquet, ".feather": gpd.read_feather}


def read_layer(
    path: Path, layer: str | None = None, crs: str | None = None, bounds: tuple[float, ...] | None = None
) -> gpd.GeoDataFrame:
    """In longitude and latitude. `crs` replaces the file's own; `bounds` (west, south, east, north) limit it."""
    name = shown(path)
    if not path.exists():
        read_bytes(path)  # For its message.
    if path.stat().st_size > _MOST_BYTES:
        raise InputError(f"{name}: the file is too large; expected at most {_MOST_BYTES // 10**6} MB.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", RuntimeWarning)  # GDAL's remarks on rings that are repaired anyway.
            frame = _ARROW[path.suffix](path) if path.suffix in _ARROW else _read(path, layer, crs, bounds)
        if crs or frame.crs is None:
            frame = frame.set_crs(crs or _DEGREES, allow_override=True)
        frame = frame.to_crs(_DEGREES)
    except InputError:
        raise
    except (DataSourceError, DataLayerError, ProjError, ShapelyError, ImportError, OSError, ValueError) as error:
        cause = re.sub(r"'/vsimem/.*?' ", "", str(error)).split(";")[0].split("\n")[0].rstrip(".")
        raise InputError(f"{name}: {cause}; expected a vector file, such as GeoJSON or a whole shapefile.") from None
    if not frame.empty and (np.abs(frame.total_bounds) > (180.001, 90, 180.001, 90)).any():
        problem = "the coordinates are not degrees, and the file does not say what they are"
        raise InputError(f"{name}: {problem}; expected its coordinate system, in the file or as `crs` in the config.")
    return frame


def _read(path: Path, layer: str | None, crs: str | None, bounds: tuple[float, ...] | None) -> gpd.GeoDataFrame:
    source: Path | bytes = path
    if path.suffix.lower() in (".geojson", ".json"):
        source = decode(path.read_bytes(), path).encode()  # GDAL reads only UTF-8.
    # GeoJSON has one layer, and listing it would mean parsing the file twice.
    layer = None if path.suffix.lower() == ".geojson" else _layer(source, layer, shown(path))
    box = None
    if bounds:
        own = crs or pyogrio.read_info(source, layer=layer)["crs"] or _DEGREES
        west, south, east, north = bounds
        box = Transformer.from_crs(_DEGREES, own, always_xy=True).transform_bounds(west, south, east, north)
    return pyogrio.read_dataframe(source, layer=layer, bbox=box, force_2d=True, on_invalid="fix")


def _layer(source: Path | bytes, wanted: str | None, name: str) -> str | None:
    every = pyogrio.list_layers(source)
    layers = [layer for layer, shape in every if shape]
    if wanted not in layers and (wanted or len(layers) != 1):
        expected = (
            f'"{wanted}".{suggestion(wanted, layers)}' if wanted else "one, or its name as `layer` in the config."
        )
        raise InputError(f"{name}: the layers with shapes are {', '.join(layers) or 'none'}; expected {expected}")
    return None if len(every) == 1 else wanted or layers[0]

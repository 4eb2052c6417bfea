"""A user's river lines, and the vector-control plans that follow from them."""

import logging
from collections.abc import Mapping
from pathlib import Path

import numpy as np
import pandas as pd
import shapely

from glossina.base.errors import InputError, suggestion
from glossina.base.types import Array, Floats
from glossina.extraction.rivers.network import Rivers
from glossina.extraction.rivers.plans import plans
from glossina.extraction.rivers.settings import RiverSettings
from glossina.files.maps import read_layer
from glossina.files.whole import shown

_log = logging.getLogger(__name__)
_MARGIN_DEGREES = 0.5
_ID, _TREATED = "HYRIV_ID", "past_vc"
_TRUE, _FALSE = ("true", "yes", "1", "1.0", "vrai", "oui"), ("false", "no", "0", "0.0", "faux", "non", "")


def control_plans(
    rivers: Path, cases: pd.DataFrame, outlines: Mapping[str, shapely.Geometry], last_year: int, settings: RiverSettings
) -> pd.DataFrame:
    west, south, east, north = shapely.total_bounds(list(outlines.values()))
    bounds = west - _MARGIN_DEGREES, south - _MARGIN_DEGREES, east + _MARGIN_DEGREES, north + _MARGIN_DEGREES
    # A continent's file is slow to read whole, but a listed reach may lie anywhere in it.
    lines = _read_rivers(rivers, bounds if outlines and not settings.past_reaches else None, settings)
    table = plans(lines, cases, outlines, last_year, settings)
    if len(table) and table["vc_full_bank_km"].isna().all():
        raise InputError(f"{shown(rivers)}: no line is in or beside a zone; expected the rivers of the same region.")
    return table


def _read_rivers(path: Path, bounds: tuple[float, ...] | None, settings: RiverSettings) -> Rivers:
    layer, name = read_layer(path, settings.layer, settings.crs, bounds), shown(path)
    layer = layer[layer.geometry.notna() & ~layer.geometry.is_empty]
    lines = shapely.force_2d(layer.geometry.to_numpy())
    if (wrong := shapely.get_dimensions(lines) != 1).any():
        at = int(wrong.argmax())
        raise InputError(f"{name}, {_place(layer, at)}: it is a {lines[at].geom_type}; expected a line.")
    return Rivers(lines, _discharge(layer, settings.discharge_column, name), _treated(layer, settings, name))


def _place(layer: pd.DataFrame, at: int) -> str:
    longitude, latitude = shapely.get_coordinates(layer.geometry.iloc[at])[0]
    return f"the shape at longitude {longitude:.4f}, latitude {latitude:.4f}"


def _column(layer: pd.DataFrame, wanted: str) -> pd.Series | None:
    return next((layer[column] for column in layer.columns if column.strip().lower() == wanted.lower()), None)


def _refuse(layer: pd.DataFrame, values: pd.Series, wrong: pd.Series, name: str, expected: str) -> None:
    if wrong.any():
        at = int(wrong.to_numpy().argmax())
        found = "empty" if pd.isna(values.iloc[at]) else f'"{values.iloc[at]}"'
        raise InputError(f"{name}, {_place(layer, at)}: {values.name} is {found}; expected {expected}.")


def _discharge(layer: pd.DataFrame, column: str | None, name: str) -> Floats:
    if column is None:
        _log.info("%s: all %d lines are taken as large rivers, as rivers.discharge_column is null.", name, len(layer))
        return np.full(len(layer), np.inf)
    values = _column(layer, column)
    if values is None:
        expected = "each line's mean discharge there, or its column named in rivers.discharge_column"
        hint = f"{suggestion(column, layer.columns)} To take every line as a large river, set that to null."
        raise InputError(f"{name}: there is no column {column}; expected {expected}.{hint}")
    discharge = pd.to_numeric(values, errors="coerce").astype(float)
    _refuse(layer, values, ~(discharge >= 0), name, "cubic metres a second, zero or more")
    return discharge.to_numpy()


def _treated(layer: pd.DataFrame, settings: RiverSettings, name: str) -> Array | None:
    flags = _column(layer, _TREATED)
    if flags is None and not settings.past_reaches:
        return None
    treated = np.zeros(len(layer), bool)
    if flags is not None:
        words = flags.astype(str).str.strip().str.lower().where(flags.notna(), "")
        _refuse(layer, flags, ~words.isin(_TRUE + _FALSE), name, "true or false")
        treated |= words.isin(_TRUE).to_numpy()
    if settings.past_reaches:
        column = _column(layer, _ID)
        ids = pd.to_numeric(pd.Series([]) if column is None else column, errors="coerce")
        if absent := sorted(set(settings.past_reaches) - set(ids)):
            raise InputError(f"{name}: no line has the {_ID} {absent[0]}; expected each of rivers.past_reaches.")
        treated |= ids.isin(settings.past_reaches).to_numpy()
    return treated

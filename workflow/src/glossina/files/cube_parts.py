"""A cube's variables, quickly. xarray first describes them all, which takes longer than reading a few."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import h5py
import numpy as np
import xarray as xr

from glossina.base.errors import InputError
from glossina.base.types import Array
from glossina.files.chunks import read_chunks
from glossina.files.cubes import CubeFormat, open_cube
from glossina.files.whole import shown


def read_part(
    path: Path,
    kind: CubeFormat,
    wanted: Callable[[str], bool] = bool,
    strategies: Sequence[str] | None = None,
    *,
    narrow: bool = False,
) -> xr.Dataset:
    """The wanted variables, without their own attributes, and every dimension's labels.

    `narrow` is quicker, and leaves whole numbers in as little as a byte.
    """
    with suppress(OSError, KeyError, RuntimeError), h5py.File(path, locking=False) as file:
        attrs = {name: _plain(value) for name, value in file.attrs.items() if not name.startswith("_")}
        if (attrs["format"], attrs["format_version"]) == (f"glossina-{kind.name}", kind.version):
            unattached = str(attrs.pop("coordinates", "")).split()
            return _read(file, wanted, strategies, narrow, set(unattached)).assign_attrs(attrs)
    with open_cube(path, kind) as tree:  # It says what is wrong with the file.
        cube = tree.to_dataset()
        cube = cube.drop_vars([name for name in cube.variables if name not in cube.dims and not wanted(str(name))])
        try:
            return (cube if strategies is None else cube.sel(strategy=list(strategies))).load()
        except RuntimeError as error:
            raise InputError(f"{shown(path)}: it is damaged ({error}). Delete it and run again.") from None


def _read(
    file: h5py.File, wanted: Callable[[str], bool], strategies: Sequence[str] | None, narrow: bool, coords: set[str]
) -> xr.Dataset:
    """NetCDF-4 keeps a dimension as an HDF5 scale with a number, and each variable lists its dimensions' numbers."""
    names = list(file)
    scales = {name: file[name] for name in names if h5py.h5a.exists(file.id, b"CLASS", obj_name=name.encode())}
    dim_of = {int(each.attrs["_Netcdf4Dimid"]): name for name, each in scales.items()}
    variables: dict[str, tuple[tuple[str, ...], Array]] = {
        name: ((name,), _values(each, None, narrow))
        for name, each in scales.items()
        if each.attrs["NAME"] == name.encode()
    }
    places = None
    if strategies is not None:
        places = [variables["strategy"][1].tolist().index(name) for name in strategies]
        variables["strategy"] = ("strategy",), np.array(strategies)
    for name in (name for name in names if name not in scales and wanted(name)):
        stored = file[name]
        dims = tuple(dim_of[number] for number in stored.attrs["_Netcdf4Coordinates"]) if stored.ndim else ()
        values = _values(stored, places if dims[:1] == ("strategy",) else None, narrow)
        variables[name] = dims[: values.ndim], values
        if "coordinates" in stored.attrs:
            coords.update(_plain(stored.attrs["coordinates"]).split())
    labels = {name: variables.pop(name) for name in list(variables) if name in coords or name in scales}
    return xr.Dataset(variables, labels)


def _values(stored: h5py.Dataset, rows: Sequence[int] | None, narrow: bool) -> Array:
    """Undoes what `write_cube` and xarray do to texts, truths and small whole numbers."""
    values = np.asarray(read_chunks(stored, rows))
    if values.dtype.kind in "OS":
        texts = values.view(f"S{values.shape[-1]}")[..., 0] if stored.dtype == "S1" else values.astype(bytes)
        distinct, places = np.unique(texts, return_inverse=True)
        return np.strings.decode(distinct, "utf-8")[places]
    if values.dtype == np.int8 and "dtype" in stored.attrs:
        return values.view(bool)
    if values.dtype.kind == "i" and not narrow and "scale_factor" in stored.attrs:
        return values.astype(np.int32)
    return values


def _plain(value: Any) -> Any:
    if isinstance(value, h5py.Empty):
        return ""
    if isinstance(value, np.ndarray) and value.size == 1:
        value = value.item()
    return value.decode() if isinstance(value, bytes) else value

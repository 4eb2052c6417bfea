"""Some of a cube's variables, quickly. xarray first describes them all, which takes longer than reading a few."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

import h5py
import numpy as np
import xarray as xr

from glossina.files.cubes import CubeFormat, open_cube


def read_part(
    path: Path, kind: CubeFormat, wanted: Callable[[str], bool], strategies: Sequence[str] | None = None
) -> xr.Dataset:
    """The wanted numbers and every dimension's labels, as stored: truths and small whole numbers come as bytes."""
    with suppress(OSError, KeyError), h5py.File(path, locking=False) as file:
        attrs = {name: _plain(value) for name, value in file.attrs.items()}
        if (attrs["format"], attrs["format_version"]) == (f"glossina-{kind.name}", kind.version):
            return _read(file, wanted, strategies).assign_attrs(attrs)
    with open_cube(path, kind) as tree:  # It says what is wrong with the file.
        cube = tree.to_dataset()
        cube = cube.drop_vars([name for name in cube.variables if name not in cube.dims and not wanted(str(name))])
        return (cube if strategies is None else cube.sel(strategy=list(strategies))).load()


def _read(file: h5py.File, wanted: Callable[[str], bool], strategies: Sequence[str] | None) -> xr.Dataset:
    """NetCDF-4 keeps a dimension as an HDF5 scale with a number, and each variable lists its dimensions' numbers."""
    stored = dict(file.items())
    scales = {name: each for name, each in stored.items() if each.is_scale}
    dim_of = {int(each.attrs["_Netcdf4Dimid"]): name for name, each in scales.items()}
    labels = {
        name: each.asstr()[()] if each.dtype == object else each[()]
        for name, each in scales.items()
        if each.attrs["NAME"] == name.encode()
    }
    places = [] if strategies is None else [list(labels["strategy"]).index(name) for name in strategies]
    variables = {}
    for name in filter(wanted, (name for name in stored if name not in scales)):
        values = stored[name]
        dims = tuple(dim_of[number] for number in values.attrs["_Netcdf4Coordinates"]) if values.ndim else ()
        some = places and dims[:1] == ("strategy",)
        variables[name] = dims, np.stack([values[place] for place in places]) if some else values[()]
    return xr.Dataset(variables, labels if strategies is None else labels | {"strategy": list(strategies)})


def _plain(value: object) -> object:
    if isinstance(value, bytes):
        return value.decode()
    return value.item() if isinstance(value, np.ndarray) and value.size == 1 else value

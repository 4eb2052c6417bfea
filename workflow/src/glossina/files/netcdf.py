"""Writes a NetCDF-4 file. xarray lays it out, and the large variables are then filled by a quicker compressor."""

import io
from pathlib import Path
from typing import Any

import h5py
import netCDF4
import xarray as xr

from glossina.base.types import Array
from glossina.files.chunks import write_chunks


class _Later(list[tuple[Any, Array]]):
    """Takes xarray's writes. NetCDF rewrites its whole header whenever a definition follows a write."""

    def add(self, source: Array, target: Any) -> None:
        self.append((target, source))


def write_netcdf(path: Path, tree: xr.DataTree) -> None:
    try:
        compressed = _lay_out(path, tree)
    except RuntimeError as error:  # HDF5 does not pass the cause on.
        raise OSError(f"{error}. Is the disk full, or a quota reached") from None
    content = io.BytesIO(path.read_bytes())  # In memory, HDF5 meets no full disk and needs no lock.
    with h5py.File(content, "r+") as file:
        for name, values in compressed.items():
            write_chunks(file[name], values)
    path.write_bytes(content.getbuffer())


def _lay_out(path: Path, tree: xr.DataTree) -> dict[str, Array]:
    """Writes all but the values of the compressed variables, and gives those by their place in the file."""
    compressed, plain = {}, []
    with netCDF4.Dataset(path, "w") as file:
        for node in tree.subtree:
            group, later = file if node.is_root else file.createGroup(node.path), _Later()
            node.to_dataset(inherit=False).dump_to_store(xr.backends.NetCDF4DataStore(group), writer=later)
            for target, values in later:
                name = target.variable_name
                # NetCDF renames a variable that has a dimension's name without being its labels.
                if group[name].filters()["zlib"] and (name not in group.dimensions or values.ndim == 1):
                    compressed[f"{node.path}/{name}"] = values
                else:
                    plain.append((target, values))
        for target, values in plain:
            target[...] = values
    return compressed

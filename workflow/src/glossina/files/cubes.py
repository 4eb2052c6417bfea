"""NetCDF cubes, stamped with their format and with where they came from."""

import json
from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from glossina.base.bundled import VERSION
from glossina.base.errors import InputError
from glossina.base.job import Job
from glossina.base.types import Record
from glossina.files.labels import Labels
from glossina.files.netcdf import write_netcdf
from glossina.files.whole import shown, written_whole

SYNTHETIC_NOTICE = "SYNTHETIC DATA: these results are no basis for policy."
_WORTH_NARROWING = 10_000
_WORTH_COMPRESSING = 4096
"""Bytes. The index of a compressed variable takes some 3,000."""


def compressed(variable: xr.Variable) -> dict[str, Any]:
    # Readers take one strategy at a time.
    chunks = [1 if dim == "strategy" and variable.size > 1e5 * size else size for dim, size in variable.sizes.items()]
    while np.prod(chunks) > 2**20:
        chunks[np.argmax(chunks)] = (max(chunks) + 1) // 2
    return {"zlib": True, "complevel": 4, "shuffle": True, "chunksizes": tuple(chunks)}


@dataclass(frozen=True)
class CubeFormat:
    name: str
    version: int
    labels: Labels | None = None
    """Without them, the variables must bring their own."""
    encoding: Callable[[xr.Variable], dict[str, Any]] = compressed


def stamped(
    cube: xr.Dataset | xr.DataTree, kind: CubeFormat, job: Job, inputs: Record, checksums: Mapping[str, str]
) -> xr.DataTree:
    """With its labels, and with where it came from."""
    tree = cube.copy() if isinstance(cube, xr.DataTree) else xr.DataTree(cube.copy())
    stamp: dict[Hashable, Any] = {
        **tree.attrs,
        "format": f"glossina-{kind.name}",
        "format_version": kind.version,
        "glossina_version": VERSION,
        "seed": job.seed,
        "synthetic_data": int(job.synthetic),
        **({"warning": SYNTHETIC_NOTICE} if job.synthetic else {}),
    }
    provenance = {"settings": inputs.model_dump_json(), "input_checksums": json.dumps({"code": job.code, **checksums})}
    for node in tree.subtree:
        # Every group says what it is, since groups are often opened alone.
        node.attrs = stamp | (provenance if node.is_root or node.name == "posterior" else {})
        for name, variable in node.variables.items():
            if kind.labels:
                variable.attrs = kind.labels.of(str(name))
    return tree


def write_cube(
    path: Path, cube: xr.Dataset | xr.DataTree, kind: CubeFormat, job: Job, inputs: Record, checksums: Mapping[str, str]
) -> None:
    tree = stamped(cube, kind, job, inputs, checksums)
    for node in tree.subtree:
        for name, variable in node.variables.items():
            packable = variable.nbytes > _WORTH_COMPRESSING and variable.dtype.kind not in "OUT"
            variable.encoding = kind.encoding(variable) if packable else {}
            if variable.size >= _WORTH_NARROWING and name not in node.xindexes:
                _narrow(variable)
    with written_whole(path) as scratch:
        write_netcdf(scratch, tree)


def _narrow(variable: xr.Variable) -> None:
    """Store it in the fewest bytes that hold it, in such a way that it is read back as it was."""
    if variable.dtype.kind in "OU":
        variable.encoding = {"dtype": "S1", "zlib": True, "complevel": 1}
    elif variable.dtype == np.int32:
        most = max(int(variable.values.max()), -int(variable.values.min()))
        # NetCDF takes the most negative values for missing ones.
        if narrow := next((each for each in (np.int8, np.int16) if most < np.iinfo(each).max), None):
            variable.encoding["dtype"] = narrow
            variable.attrs["scale_factor"] = np.int32(1)  # Readers unpack to the type of this.


def open_cube(path: Path, kind: CubeFormat) -> xr.DataTree:
    """Lazily: close it, or use it in a `with`."""
    try:
        tree = xr.open_datatree(path, engine="netcdf4", cache=False, decode_timedelta=False)
    except OSError as error:
        raise InputError(
            f"{shown(path)}: {error.strerror}; expected a {kind.name} cube. Delete it and run again."
        ) from None
    found, version = tree.attrs.get("format"), tree.attrs.get("format_version")
    if found != f"glossina-{kind.name}" or version != kind.version:
        tree.close()
        expected = f"glossina-{kind.name} version {kind.version}"
        raise InputError(f"{shown(path)}: its format is {found} version {version}; expected {expected}.")
    return tree


def load_tree(path: Path, kind: CubeFormat) -> xr.DataTree:
    with open_cube(path, kind) as tree:
        return tree.load()


def load_cube(path: Path, kind: CubeFormat) -> xr.Dataset:
    """The whole of a cube that has no groups."""
    return load_tree(path, kind).to_dataset()

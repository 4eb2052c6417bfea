"""NetCDF cubes, stamped with their format and with where they came from."""

import json
from collections.abc import Hashable, Mapping
from pathlib import Path
from typing import Any, Literal, get_args

import numpy as np
import xarray as xr

from glossina import __version__
from glossina._base.errors import InputError
from glossina._base.types import Record
from glossina.io._descriptions import describe
from glossina.io._files import shown, written_whole
from glossina.io._jobs import Job

Kind = Literal["posterior", "projection", "outcomes", "country", "information", "totals", "village", "filariasis"]
FORMAT_VERSIONS: dict[Kind, int] = dict.fromkeys(get_args(Kind), 1)
# Their variables are made from one another, and would inherit the wrong words.
_DESCRIBED_HERE = ("posterior", "projection", "outcomes", "country")
SYNTHETIC_NOTICE = "SYNTHETIC DATA: these results are no basis for policy."


def write_cube(
    path: Path, cube: xr.Dataset | xr.DataTree, kind: Kind, job: Job, inputs: Record, checksums: Mapping[str, str]
) -> None:
    tree = cube.copy() if isinstance(cube, xr.DataTree) else xr.DataTree(cube.copy())
    stamp: dict[Hashable, Any] = {
        **tree.attrs,
        "format": f"glossina-{kind}",
        "format_version": FORMAT_VERSIONS[kind],
        "glossina_version": __version__,
        "seed": job.seed,
        "synthetic_data": int(job.synthetic),
        **({"warning": SYNTHETIC_NOTICE} if job.synthetic else {}),
    }
    provenance = {"settings": inputs.model_dump_json(), "input_checksums": json.dumps({"code": job.code, **checksums})}
    for node in tree.subtree:
        # Every group says what it is, since groups are often opened alone.
        node.attrs = stamp | (provenance if node.is_root or node.name == "posterior" else {})
        for name, variable in node.variables.items():
            if kind in _DESCRIBED_HERE or not {"long_name", "units"} <= variable.attrs.keys():
                variable.attrs = describe(str(name), model_scale=kind == "projection")
            variable.encoding = _encoding(variable, kind)
    with written_whole(path) as scratch:
        try:
            tree.to_netcdf(scratch, engine="netcdf4")
        except RuntimeError as error:  # HDF5 does not pass the cause on.
            raise OSError(f"{error}. Is the disk full, or a quota reached") from None


def _encoding(variable: xr.Variable, kind: Kind) -> dict[str, Any]:
    if variable.ndim == 0 or variable.dtype.kind in "OUT" or variable.size == 0:
        return {}
    if kind == "outcomes" and variable.dims[:2] == ("strategy", "run"):
        # Neighbouring runs and strategies repeat whole values, which zlib sees only unshuffled and close together.
        shape = (variable.shape[0], min(500, variable.shape[1]), *variable.shape[2:])
        return {"zlib": True, "complevel": 2, "shuffle": False, "chunksizes": shape}
    # Readers take one strategy or zone at a time.
    chunks = [
        1 if dim in ("strategy", "zone") and variable.size > 1e5 else size for dim, size in variable.sizes.items()
    ]
    while np.prod(chunks) > 2**20:
        chunks[np.argmax(chunks)] = (max(chunks) + 1) // 2
    level = 4 if kind == "projection" else 1  # A fifth smaller for the largest files, at a third more time.
    return {"zlib": True, "complevel": level, "shuffle": True, "chunksizes": tuple(chunks)}


def open_cube(path: Path, kind: Kind) -> xr.DataTree:
    """Lazily: close it, or use it in a `with`."""
    try:
        tree = xr.open_datatree(path, engine="netcdf4", cache=False, decode_timedelta=False)
    except OSError as error:
        raise InputError(f"{shown(path)}: {error.strerror}; expected a {kind} cube. Delete it and run again.") from None
    found, version = tree.attrs.get("format"), tree.attrs.get("format_version")
    if found != f"glossina-{kind}" or version != FORMAT_VERSIONS[kind]:
        tree.close()
        expected = f"glossina-{kind} version {FORMAT_VERSIONS[kind]}"
        raise InputError(f"{shown(path)}: its format is {found} version {version}; expected {expected}.")
    return tree


def load_cube(path: Path, kind: Kind) -> xr.Dataset:
    """The whole of a cube that has no groups."""
    with open_cube(path, kind) as tree:
        return tree.to_dataset().load()

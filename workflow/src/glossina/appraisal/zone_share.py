"""What a zone's job hands to the national one. Not NetCDF, which takes ten times as long to open."""

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from zipfile import BadZipFile

import numpy as np
import xarray as xr

from glossina.base.errors import InputError
from glossina.files.whole import shown, written_whole

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Share:
    rows: dict[str, list[dict[str, Any]]]
    """By table."""
    summary: xr.Dataset
    checksums: dict[str, str]


def write_share(path: Path, share: Share) -> None:
    variables = share.summary.variables
    about = {
        "format_version": FORMAT_VERSION,
        "rows": share.rows,
        "checksums": share.checksums,
        "dims": {name: values.dims for name, values in variables.items()},
        "coords": list(share.summary.coords),
    }
    arrays: dict[str, Any] = {
        str(name): values.values.astype(str) if values.dtype == object else values.values
        for name, values in variables.items()
    }
    with written_whole(path) as scratch, scratch.open("wb") as file:
        np.savez_compressed(file, about=json.dumps(about, default=lambda number: number.item()), **arrays)


def read_share(path: Path) -> Share:
    try:
        with np.load(path) as file:
            about = json.loads(file["about"].item())
            if about["format_version"] != FORMAT_VERSION:
                raise ValueError(f"format version {about['format_version']}")
            variables = {name: (tuple(dims), file[name]) for name, dims in about["dims"].items()}
    except (OSError, ValueError, KeyError, BadZipFile) as error:
        raise InputError(f"{shown(path)}: {error}; expected a zone's appraisal. Delete it and run again.") from None
    coords = {name: variables.pop(name) for name in about["coords"]}
    return Share(about["rows"], xr.Dataset(variables, coords), about["checksums"])

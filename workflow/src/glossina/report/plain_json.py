"""Arrays and tables as JSON."""

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr


@dataclass(frozen=True)
class AlreadyPlain:
    """Spares a large value that was read from JSON a second search."""

    value: Any


def as_json(value: Any) -> str:
    return json.dumps(plain(value), separators=(",", ":"), allow_nan=False)


def plain(value: Any) -> Any:
    """What JSON can hold: arrays become lists, a table a list of rows, and what is missing or infinite null."""
    if isinstance(value, float):
        return value if math.isfinite(value) else None
    if isinstance(value, Mapping):
        return {str(key): plain(each) for key, each in value.items()}
    if isinstance(value, pd.DataFrame):
        return plain(value.to_dict("records"))
    if isinstance(value, xr.DataArray | pd.Series | pd.Index):
        return plain(value.to_numpy())
    if isinstance(value, np.ndarray | np.generic):
        whole = value.dtype.kind in "biu" or (value.dtype.kind == "f" and np.isfinite(value).all())
        return value.tolist() if whole else plain(value.tolist())
    if isinstance(value, list | tuple):
        return [plain(each) for each in value]
    if isinstance(value, AlreadyPlain):
        return value.value
    return None if value is pd.NA else value

"""The format of a zone's outcomes."""

from typing import Any

import xarray as xr

from glossina.economics import descriptions
from glossina.files.cubes import CubeFormat, compressed


def _encoding(variable: xr.Variable) -> dict[str, Any]:
    if variable.dims[:2] != ("strategy", "run"):
        return compressed(variable)
    # Neighbouring runs and strategies repeat whole values, which zlib sees only unshuffled and close together.
    shape = (variable.shape[0], min(500, variable.shape[1]), *variable.shape[2:])
    return compressed(variable) | {"shuffle": False, "chunksizes": shape}


OUTCOMES = CubeFormat("outcomes", 1, descriptions.OUTCOMES, _encoding)

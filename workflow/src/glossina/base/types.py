"""Array aliases, and the building blocks of validated settings."""

from collections.abc import Hashable
from typing import Annotated, Any, TypeVar

import numpy as np
from numpy.typing import NDArray
from pydantic import AfterValidator, BaseModel, BeforeValidator, ConfigDict, Field

Array = NDArray[Any]
Floats = NDArray[np.floating[Any]]


class Record(BaseModel):
    """An immutable value that refuses unknown keys and survives a round trip through JSON."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False, use_attribute_docstrings=True)


def _refuse_booleans(value: Any) -> Any:
    # YAML reads "yes" and "no" as booleans, which would otherwise pass as 1 and 0.
    if isinstance(value, bool):
        raise ValueError("expected a number")
    return value


_NUMERIC = BeforeValidator(_refuse_booleans)

Number = Annotated[float, _NUMERIC]
Positive = Annotated[float, Field(gt=0), _NUMERIC]
NonNegative = Annotated[float, Field(ge=0), _NUMERIC]
Share = Annotated[float, Field(ge=0, le=1), _NUMERIC]
OpenShare = Annotated[float, Field(gt=0, lt=1), _NUMERIC]
Whole = Annotated[int, _NUMERIC]
Count = Annotated[int, Field(ge=0), _NUMERIC]
PositiveCount = Annotated[int, Field(ge=1), _NUMERIC]
Year = Annotated[int, Field(ge=1900, le=2200), _NUMERIC]
HalfYear = Annotated[float, Field(ge=1900, le=2200, multiple_of=0.5), _NUMERIC]

_T = TypeVar("_T", bound=Hashable)


def _listed(value: Any) -> Any:
    return [value] if isinstance(value, int | float | str) else value


def _distinct(values: tuple[_T, ...]) -> tuple[_T, ...]:
    if not values:
        raise ValueError("expected at least one entry")
    if len(set(values)) < len(values):
        raise ValueError("expected each entry once")
    return values


Levels = Annotated[tuple[_T, ...], BeforeValidator(_listed), AfterValidator(_distinct)]
"""The values of one axis of a grid. A single one needs no list."""
RisingLevels = Annotated[Levels[_T], AfterValidator(lambda values: tuple(sorted(values)))]

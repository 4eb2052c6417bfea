"""Tables that rest on the HAT Atlas: ours in the published layout, with a verdict only on real data."""

from dataclasses import dataclass, field, replace

import pandas as pd

from glossina.studies.verdicts import Row

_SYNTHETIC = "The paper used the WHO HAT Atlas. Ours is from synthetic data, so the two say nothing of each other."


@dataclass(frozen=True)
class Layout:
    title: str
    file: str
    zone: str | None
    ours: pd.DataFrame
    """With the printed table's rows and columns."""
    printed: pd.DataFrame
    rows: list[Row]
    missing: str = ""
    """Why there are no numbers of ours, if there are none."""
    cautions: list[str] = field(default_factory=list)
    """Of `not_converged`, `coverage_assumed` and `inputs_not_printed`."""


def on_data(row: Row, synthetic: bool, missing: str = "") -> Row:
    """Withholds the verdict unless ours rests on real data. `missing` is why we could not compute it."""
    if missing:
        return replace(row, computed=None, verdict="needs_atlas_data", reason=missing)
    return replace(row, verdict="needs_atlas_data", reason=_SYNTHETIC, synthetic_data=True) if synthetic else row

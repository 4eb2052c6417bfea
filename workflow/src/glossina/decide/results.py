"""The tables of every group's decision, one under another."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
import xarray as xr

from glossina.base.errors import InputError
from glossina.decide.problems import described
from glossina.decide.samples import Samples
from glossina.decision.tables import decision_tables

_ADDED = ("synthetic_data", "format_version")


def results(
    samples: Samples,
    wtp: Sequence[float],
    wtp_eot: Sequence[float],
    comparator: str | None,
    parameters: Sequence[xr.Dataset] | None,
    groups: Mapping[str, Sequence[str]],
) -> dict[str, pd.DataFrame]:
    parts: dict[str, list[pd.DataFrame]] = {}
    for at, problem in enumerate(samples.problems):
        try:
            tables = decision_tables(
                problem.runs, wtp, wtp_eot, comparator, parameters[at] if parameters else None, groups
            )
        except InputError as error:
            raise InputError(f"In {described(problem.group)}: {error}" if problem.group else str(error)) from None
        for name, table in tables.items():
            if taken := problem.group.keys() & {*table, *_ADDED}:
                raise InputError(f"The samples are split by {min(taken)}; expected no name that {name}.csv uses.")
            parts.setdefault(name, []).append(table.assign(**problem.group))
    tables = {name: pd.concat(each, ignore_index=True) for name, each in parts.items()}
    if samples.means:  # A probability of 1, or an EVPI of 0, would pass for certainty.
        del tables["evpi"]
        tables["acceptability"]["probability"] = tables["loss"]["expected_loss"] = np.nan
    return tables

"""Gather the zones' information cubes into tables, and rank the zones by what data are worth to them."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from glossina.appraisal.cubes import INFORMATION
from glossina.appraisal.job import RankJob
from glossina.appraisal.national_tables import GROUPS, write_tables
from glossina.appraisal.roster import absence
from glossina.base.names import slug
from glossina.files.cube_parts import read_part

_STANDARD_ERRORS = 2
_PREMIUM_NAMES = {"extra_cost": "delta_cost", "extra_dalys_averted": "dalys_averted", "extra_p_eot": "delta_p_eot"}
Row = dict[str, Any]


def write_ranking(job: RankJob, results: Path) -> None:
    tables: dict[str, list[Row]] = {name: [] for name in ("information", "surveys", "premium", "acceptability")}
    for entry in job.inputs.zones:
        if not entry.fitted:
            for rows in tables.values():
                rows.append(absence(entry))
            continue
        cube = read_part(results / "zones" / slug(entry.zone) / "information.nc", INFORMATION)
        zone = {"zone": entry.zone, "coordination": entry.coordination, "fit_status": cube.attrs["fit_status"]}
        surveys = _survey_rows(cube)
        found = {
            "information": [_information_row(cube, surveys, len(entry.fitted))],
            "surveys": surveys,
            "premium": _rows(cube, "wtp_daly", ("strategy",), _PREMIUM_NAMES),
            "acceptability": _rows(cube, "wtp_eot", ("wtp_daly", "strategy")),
        }
        for name, new in found.items():
            tables[name] += [row | zone for row in new]

    ranked = tables["information"]
    ranked.sort(key=lambda row: -row.get("value_of_data", -1))
    for rank, row in enumerate((row for row in ranked if "value_of_data" in row), 1):
        row["rank"] = rank
    write_tables(results, tables, job)


def _rows(cube: xr.Dataset, held: str, dims: tuple[str, ...], renamed: Mapping[str, str] = {}) -> Iterator[Row]:
    """All that is over `dims`, with the threshold `held` at the decision's own."""
    place, sizes = cube.indexes[held].get_loc(cube.attrs[held]), {dim: cube.sizes[dim] for dim in dims}
    columns = {
        renamed.get(str(name), str(name)): values.isel({held: place}, missing_dims="ignore").set_dims(sizes).values
        for name, values in cube.variables.items()
        if name in (held, *dims) or set(values.dims) - {held} == set(dims)
    }
    for row in zip(*(values.ravel().tolist() for values in columns.values()), strict=True):
        yield dict(zip(columns, row, strict=True))


def _survey_rows(cube: xr.Dataset) -> list[Row]:
    rows = []
    for survey in ("screening", "animal"):
        names = ("size", "evsi", "evsi_se", "cost", "net_benefit")
        columns = {name: cube[f"{survey}_{name}"].to_numpy() for name in names}
        net = np.nan_to_num(columns["net_benefit"])
        for place in range(len(net)):
            best = bool(place == net.argmax() and net[place] > 0)
            numbers = {name: values[place] for name, values in columns.items()}
            rows.append({"survey": survey, "best": best, "design_assumed": True, **numbers})
    return rows


def _information_row(cube: xr.Dataset, surveys: list[Row], variants: int) -> Row:
    value, error = cube["evppi"].to_series(), cube["evppi_se"].to_series()
    columns = {"everything": "evpi", "all_parameters": "evpi_parameters"} | {name: f"evppi_{name}" for name in GROUPS}
    row: Row = {column: value[group] for group, column in columns.items()}
    row |= {f"{column}_se": error[group] for group, column in columns.items()}
    row["evpi_parameters_upper"] = float(cube["evpi_parameters_upper"])
    most = value.drop("everything").idxmax()
    row["value_of_data"] = value[most]

    cautions = ["fit not converged"] if cube.attrs["fit_status"] != "converged" else []
    if variants == 1:
        cautions.append("one variant fitted, so whether animals transmit is not valued")
    doubt = error[most] if value[most] else error.drop("everything").max()
    if doubt > 0 and value[most] <= _STANDARD_ERRORS * doubt:
        cautions.append("value within Monte Carlo error of zero")
    if value.isna().any():
        return row | {"cautions": "; ".join([*cautions, "too few draws to value groups or surveys"])}
    clear = value[list(GROUPS)][value > _STANDARD_ERRORS * error]
    row |= {"top_group": clear.idxmax() if len(clear) else "none", "best_survey": "none"}
    best = max(surveys, key=lambda survey: survey["net_benefit"])
    if best["best"]:
        row |= {"best_survey": best["survey"], "best_size": best["size"], "best_net_benefit": best["net_benefit"]}
        if best["net_benefit"] <= _STANDARD_ERRORS * best["evsi_se"]:
            cautions.append("survey's net benefit within Monte Carlo error of zero")
    return row | {"cautions": "; ".join([*cautions, "survey designs assumed"])}

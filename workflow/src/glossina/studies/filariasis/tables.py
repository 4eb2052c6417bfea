"""The cube as tables: tidy ones, and those in the layouts of Tables B.1 to B.13 of Antony Oliver et al. (2024)."""

from collections.abc import Callable, Sequence
from typing import Any

import pandas as pd
import xarray as xr

from glossina.studies.filariasis.settings import FilariasisSettings
from glossina.studies.filariasis.simulate import STRATEGY

# What each published table holds, by the values that set it apart.
ELIMINATION_TABLES = {20: "B.1", 5: "B.2", 0: "B.3"}
ROUNDS_TABLES = {20: "B.4", 5: "B.5", 0: "B.6"}
BENEFIT_TABLES = {(20, 0.005): "B.7", (0, 0.005): "B.8"}
CLASSIFIER_TABLES = {(0.8, "dalys"): "B.9", (0.65, "dalys_and_elimination"): "B.10"}
EVSI_TABLES = {"5-10%": "B.11", "10-20%": "B.12", "20-30%": "B.13"}
_AS_PERCENT = ("coverage", "threshold")


def tables(cube: xr.Dataset, run_times: pd.DataFrame, settings: FilariasisSettings) -> dict[str, pd.DataFrame]:
    """`run_times` has band, price, threshold, sample_size, estimator and cpu_seconds."""
    cube = cube.sel(coverage=sorted(settings.programme.coverages, reverse=True))
    usual = cube.sel(sample_size=settings.comparator.sample_size, drop=True)
    means = [name for name in map(str, cube.data_vars) if name.startswith(("p_elimination", "mean_"))]
    shares = cube["course_share"].to_dataset("course")

    elimination = {f"percent{end}": 100 * usual[f"p_elimination{end}"] for end in ("", "_lower", "_upper")}
    benefit = {"einmb": usual["einmb"], "se": usual["einmb_se"]}
    errors = {"error": cube["classification_error"], "se": cube["classification_error_se"]}
    errors |= {name: cube[name] for name in ("majority_error", "accuracy_change")}
    seconds = run_times.set_index(["band", "price", "threshold", "sample_size", "estimator"])["cpu_seconds"].to_xarray()
    evsi = xr.Dataset({f"{name}_per_person": cube[name] / settings.model.people for name in ("evsi", "evsi_se")})
    evsi["cpu_seconds"] = seconds.reindex_like(evsi).round(3)
    return {
        "strategies": _tidy(cube[means].assign(shares), ["band", *STRATEGY]),
        "net_benefit": _tidy(
            cube[["einmb", "einmb_se", "p_optimal", "optimal"]], ["band", "wtp_daly", "wtp_elimination", *STRATEGY]
        ),
        "b01-b03_elimination": _layout(
            elimination,
            ["survey_age", "coverage", "band"],
            ["threshold"],
            lambda row: ELIMINATION_TABLES.get(row.survey_age),
        ),
        "b04-b06_rounds": _layout(
            {"percent": 100 * usual["course_share"]},
            ["survey_age", "band", "course"],
            ["threshold", "coverage"],
            lambda row: ROUNDS_TABLES.get(row.survey_age),
        ),
        "b07-b08_net_benefit": _layout(
            benefit,
            ["survey_age", "threshold", "wtp_elimination", "band"],
            ["wtp_daly", "coverage"],
            lambda row: BENEFIT_TABLES.get((row.survey_age, row.threshold)),
        ),
        "b09-b10_classification": _layout(
            errors,
            ["coverage", "valued", "band", "training_share"],
            ["threshold"],
            lambda row: CLASSIFIER_TABLES.get((row.coverage, row.valued)),
        ),
        "b11-b13_evsi": _layout(
            {"value": evsi.to_dataarray("quantity")},
            ["price", "band", "quantity", "threshold"],
            ["sample_size", "estimator"],
            lambda row: EVSI_TABLES.get(row.band) if row.price == "stated" else None,
        ).merge(_tidy(cube[["evsi_wtp_daly"]], ["price", "band", "threshold"]), how="left"),
    }


def _tidy(values: xr.Dataset, dims: Sequence[str]) -> pd.DataFrame:
    return values.to_dataframe(dims).reset_index()


def _layout(
    values: dict[str, xr.DataArray], rows: list[str], columns: list[str], published: Callable[[Any], str | None]
) -> pd.DataFrame:
    """Blocks that the paper has come first, each under its table's number."""
    (stacked,) = xr.broadcast(xr.Dataset(values).stack(_row=rows, _column=columns))
    table = stacked.indexes["_row"].to_frame(index=False)
    names = pd.Series([published(row) or "" for row in table.itertuples()])
    cells = {}
    for position, levels in enumerate(stacked.indexes["_column"]):
        heading = "_".join(_heading(dim, level) for dim, level in zip(columns, levels, strict=True))
        for name in values:
            cells[heading + f"_{name}" * (name != "value")] = stacked[name].isel(_column=position).to_numpy()
    table = pd.concat([names.rename("published_table"), table, pd.DataFrame(cells)], axis=1)
    return table.iloc[names.map(lambda name: int(name[2:] or 99)).argsort(kind="stable")]


def _heading(dim: str, level: Any) -> str:
    if isinstance(level, str):
        return level
    return f"{dim}_{100 * level:.10g}%" if dim in _AS_PERCENT else f"{dim}_{level:.10g}"

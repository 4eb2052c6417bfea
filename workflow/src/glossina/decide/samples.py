"""Anybody's probabilistic samples, and their parameters, for `glossina decide`."""

import math
import unicodedata
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from glossina.base.errors import InputError, suggestion
from glossina.base.types import Array
from glossina.decision.samples import outcomes
from glossina.files.cells import SYNTHETIC, TRUE, Column
from glossina.files.columns import Columns, read_columns
from glossina.files.whole import shown

_NETCDF_MARKS = (b"\x89HDF", b"CDF\x01", b"CDF\x02", b"CDF\x05")
_LARGEST = 1e100
_NUMBER = Column("number", "a finite number", -_LARGEST, _LARGEST)
_DRAW = Column("text", "the number or name of the draw")
_FLAG = replace(SYNTHETIC, expected="true or false throughout, or numbers from 0 to 1")
_COLUMNS = {
    "draw": _DRAW,
    "run": Column("text", "the number or name of the run", optional=True),
    "strategy": Column("text", "the name of a strategy", also=("stratégie",)),
    "cost": replace(_NUMBER, also=("costs", "coût", "coûts")),
    "dalys": replace(_NUMBER, also=("daly", "AVCI")),
    "eliminated": Column("number", "a number from 0 to 1", 0, 1, optional=True),
    "synthetic_data": SYNTHETIC,
}


def read_samples(path: Path, eot_year: int | None = None) -> xr.Dataset:
    """`cost`, `dalys` and any `eliminated` over (..., strategy, run), with the attribute `synthetic_data`."""
    if _is_netcdf(path):
        samples = _from_cube(path, eot_year)
    elif eot_year is None:
        samples = _from_table(path)
    else:
        raise InputError(f"{shown(path)}: it is a table; expected a cube with eot_year, since --eot-year is given.")
    try:
        return outcomes(samples)[list(samples.data_vars)].assign_attrs(samples.attrs)
    except InputError as error:
        raise InputError(f"{shown(path)}: {error}") from None


def read_parameters(path: Path, samples: xr.Dataset) -> xr.Dataset:
    """Over `run`, as `samples` is."""
    expected = "a finite number; a category needs a column of 0 and 1"
    columns = {"draw": _DRAW, "synthetic_data": SYNTHETIC}
    table = read_columns(path, columns, ["draw"], others=replace(_NUMBER, expected=expected))
    values = table.frame.drop(columns=list(columns))
    if values.columns.empty:
        raise InputError(f"{shown(path)}: there is only the column draw; expected one more for each parameter.")
    own = pd.Index(_labels(table.frame["draw"]))
    _refuse_repeats(table, own, "draw")
    sampled = pd.Index(_labels(pd.Series(samples["draw" if "draw" in samples.coords else "run"].to_numpy())))
    if samples.attrs.get("unlabelled") and len(own) == sampled.nunique():
        sampled = own.sort_values()[sampled.to_numpy(int)]
    position = own.get_indexer(sampled)
    if (position < 0).any():
        lacking = sampled[position < 0].unique()
        raise InputError(
            f"{shown(path)}: there is no draw {lacking[0]}{_more(len(lacking))}; expected every draw of the samples."
        )
    if (spare := ~own.isin(sampled)).any():
        raise table.complaint(values.index[spare.argmax()], "the samples lack this draw; expected the same in both.")
    if "run" in values:
        raise InputError(f"{shown(path)}: there is a column run; expected one row for each draw, and only parameters.")
    return xr.Dataset(
        {name: ("run", values[name].to_numpy()[position]) for name in values},
        attrs={"synthetic_data": bool(table.frame["synthetic_data"].isin(TRUE).any())},
    )


def tidy_name(name: str) -> str:
    return " ".join(unicodedata.normalize("NFC", name).split())


def _is_netcdf(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(4) in _NETCDF_MARKS
    except OSError:
        return False  # The reader of tables says what is wrong.


def _from_cube(path: Path, eot_year: int | None) -> xr.Dataset:
    try:
        with xr.open_dataset(path, engine="netcdf4", decode_times=False, decode_timedelta=False) as cube:
            for name in ("cost", "dalys", *(["eot_year"] if eot_year else [])):
                if name not in cube:
                    hint = suggestion(name, map(str, cube.data_vars))
                    raise InputError(f"{shown(path)}: there is no variable {name}; expected it in the cube.{hint}")
            samples = cube[[name for name in ("cost", "dalys", "eliminated") if name in cube]].load()
            if eot_year:
                samples["eliminated"] = (cube["eot_year"] <= eot_year).where(cube["eot_year"].notnull())
            if "draw" in cube.variables and cube["draw"].dims == ("run",):
                samples.coords["draw"] = cube["draw"].load()
    except (OSError, RuntimeError) as error:
        raise InputError(f"{shown(path)}: {getattr(error, 'strerror', error)}; expected a NetCDF cube.") from None
    if not {"draw", "run"} & set(samples.dims):
        raise InputError(f"{shown(path)}: its dimensions are {tuple(samples.dims)}; expected draw or run among them.")
    if "strategy" in samples.dims:
        names = samples["strategy"].to_numpy().tolist()
        texts = [name.decode(errors="replace") if isinstance(name, bytes) else str(name) for name in names]
        samples = samples.assign_coords(strategy=list(map(tidy_name, texts)))
    samples.attrs = {
        "synthetic_data": str(samples.attrs.get("synthetic_data")).lower() in TRUE,
        "unlabelled": "draw" not in samples.coords and ("draw" in samples.dims or "run" not in samples.coords),
    }
    return samples


def _from_table(path: Path) -> xr.Dataset:
    table = _read_table(path)
    frame = table.frame
    keys = ["draw", "run"] if "run" in table.headers else ["draw"]
    for name in ("run", "eliminated"):
        if name in table.headers and (empty := frame[name].isna()).any():
            raise table.complaint(empty.idxmax(), f"{name} is missing; expected {_COLUMNS[name].expected}.")
    labels = {name: _labels(frame[name]) for name in keys} | {"strategy": frame["strategy"].map(tidy_name).to_numpy()}
    index = pd.MultiIndex.from_arrays(list(labels.values()), names=list(labels))
    unread = f' The column "{table.ignored[0]}" is not read.' if table.ignored else ""
    _refuse_repeats(table, index, " and ".join(labels), unread)

    rows = pd.Series(np.arange(len(frame)), index).unstack("strategy").sort_index()
    if (absent := rows.isna()).any(axis=None):
        strategy = absent.sum().idxmax()
        first = np.atleast_1d(absent[strategy].idxmax())
        place = ", ".join(f"{name} {label}" for name, label in zip(keys, first, strict=True))
        hint = suggestion(strategy, rows.columns[rows[absent[strategy]].notna().any() & absent.any()])
        raise InputError(
            f'{shown(path)}: the strategy "{strategy}" has no {place}{_more(absent[strategy].sum())};'
            f" expected the same draws for every strategy.{hint}"
        )
    return xr.Dataset(
        {
            name: (("run", "strategy"), frame[name].to_numpy(float)[rows.to_numpy(int)])
            for name in ("cost", "dalys", "eliminated")
            if name in table.headers
        },
        {"strategy": rows.columns.tolist(), "draw": ("run", rows.index.get_level_values("draw").to_numpy())},
        {"synthetic_data": bool(frame["synthetic_data"].isin(TRUE).any())},
    )


def _read_table(path: Path) -> Columns:
    labels = ["draw", "strategy"]
    try:
        return read_columns(path, _COLUMNS, labels)
    except InputError as error:
        if not any(f'eliminated is "{word}"' in str(error).lower() for word in _FLAG.choices):
            raise
    # R and spreadsheets write an outcome as TRUE or FALSE.
    table = read_columns(path, _COLUMNS | {"eliminated": _FLAG}, labels)
    flags = table.frame["eliminated"]
    table.frame["eliminated"] = flags.isin(TRUE).astype(float).where(flags.notna())
    return table


def _labels(column: pd.Series) -> Array:
    """Whole numbers where all are, so that "7", "7.0" and 7 are one draw."""
    codes, distinct = pd.factorize(column)
    texts = [each.decode(errors="replace") if isinstance(each, bytes) else str(each) for each in distinct]
    try:
        numbers = [float(text.replace(",0", ".0") if text.endswith((",0", ",00")) else text) for text in texts]
    except ValueError:
        numbers = [math.nan]
    whole = all(number.is_integer() and abs(number) < 2**53 for number in numbers)
    return (np.array(numbers, np.int64) if whole else np.array(texts))[codes]


def _refuse_repeats(table: Columns, index: pd.Index, what: str, hint: str = "") -> None:
    if not index.is_unique:
        again = index.duplicated().argmax()
        first = table.frame.index[index.isin([index[again]]).argmax()]
        raise table.complaint(table.frame.index[again], f"row {first} has the same {what}; expected it once.{hint}")


def _more(count: int) -> str:
    return f" (nor {count - 1:,} more)" if count > 1 else ""

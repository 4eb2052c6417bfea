"""Samples in a NetCDF cube."""

from pathlib import Path

import xarray as xr

from glossina.base.errors import InputError
from glossina.decide.choices import Choices
from glossina.decide.headers import Meaning, meaning
from glossina.decide.labels import names
from glossina.decide.weights import weights
from glossina.decision.labelled import named_draws
from glossina.decision.samples import outcomes, over_runs
from glossina.files.cells import TRUE
from glossina.files.remarks import Remarks

_MARKS = (b"\x89HDF", b"CDF\x01", b"CDF\x02", b"CDF\x05")


def is_cube(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            return file.read(4) in _MARKS
    except OSError:
        return False  # The reader of tables says what is wrong.


def read_cube(path: Path, choices: Choices, remarks: Remarks) -> tuple[xr.Dataset, str, Meaning]:
    """The samples over (..., strategy, run), with the effect as `dalys` and as given; and that effect's name."""
    if choices.effects or choices.by or choices.summed or choices.ignored:
        raise InputError("it is a cube; expected a table, since --effects, --by, --sum or --ignore is given.")
    try:
        with xr.open_dataset(path, engine="netcdf4", decode_times=False, decode_timedelta=False) as cube:
            chosen = {
                role: name
                for role in ("cost", "effect", "eliminated", "weight")
                if (name := _variable(cube, role, choices))
            }
            samples = cube[list(chosen.values())].rename({name: role for role, name in chosen.items()}).load()
            if choices.eot_year:
                samples["eliminated"] = _eliminated(cube, choices.eot_year)
            elif "eot_year" in cube and "eliminated" not in samples:
                remarks.add("Left out, until --eot-year says by when elimination counts", ["eot_year"])
            for name in ("draw", "ancestor"):
                if name in cube.variables and cube[name].dims == ("run",):
                    samples.coords[name] = cube[name].load()
    except (OSError, RuntimeError) as error:
        raise InputError(f"{getattr(error, 'strerror', error)}; expected a NetCDF cube.") from None
    samples = samples.rename({name: role for role, name in choices.columns.items() if name in samples.dims})
    samples = named_draws(samples.rename(effect="dalys"))
    if {"chain", "draw"} <= set(samples.dims) and "run" not in samples.dims:
        remarks.add("Chains pooled", samples.sizes["chain"])
        samples = named_draws(samples.sortby(["chain", "draw"]).stack(sample=["chain", "draw"]))
    means = not {"draw", "run"} & set(samples.dims)
    if means and tuple(samples.dims) != ("strategy",):
        found = f"its dimensions are {tuple(samples.dims)}"
        raise InputError(f"{found}; expected draw or run among them. Say which with --column draw=NAME.")
    if "strategy" in samples.dims:
        samples = samples.assign_coords(strategy=names(samples["strategy"].to_numpy()).tolist())
    runs = outcomes(samples.drop_vars("weight", errors="ignore"))[
        [name for name in samples.data_vars if name != "weight"]
    ]
    if "weight" in samples:
        sampled = [samples[dim] for dim in ("draw", "run") if dim in samples.dims]
        weight = xr.broadcast(samples["weight"], *sampled)[0]
        if sampled and weight.ndim == len(sampled):
            runs["weight"] = ("run", weights(over_runs(weight).to_numpy(), chosen["weight"]))
        else:
            remarks.add("Left out, since it is not one weight a draw", [chosen["weight"]], warn=True)
    runs.attrs = {
        "synthetic_data": str(samples.attrs.get("synthetic_data")).lower() in TRUE,
        "unlabelled": "draw" not in samples.coords and ("draw" in samples.dims or "run" not in samples.coords),
        "means": means,
        "weight": chosen.get("weight", ""),
    }
    return runs, chosen["effect"], meaning(chosen["effect"]) or Meaning("")


def _variable(cube: xr.Dataset, role: str, choices: Choices) -> str | None:
    if given := choices.columns.get(role):
        if given not in cube.data_vars:
            raise InputError(f'there is no variable "{given}"; expected it, since --column gives it as {role}.')
        return given
    ranks = {name: found.rank for name in map(str, cube.data_vars) if (found := meaning(name)) and found.role == role}
    best = [name for name, rank in ranks.items() if rank == min(ranks.values())]
    if len(best) > 1:
        raise InputError(f"{' and '.join(best)} could be {role}; expected one. Say which with --column {role}=NAME.")
    if not best and role in ("cost", "effect"):
        wanted = "cost" if role == "cost" else "dalys, qalys or effect"
        raise InputError(f"there is no variable {wanted}; expected it in the cube, or --column {role}=NAME.")
    return best[0] if best else None


def _eliminated(cube: xr.Dataset, year: int) -> xr.DataArray:
    if "eot_year" not in cube:
        raise InputError("there is no variable eot_year; expected it in the cube, since --eot-year is given.")
    # A run that never eliminates has the year after the last.
    if cube.attrs.get("format") == "glossina-outcomes" and year > (last := int(cube["year"].max())):
        raise InputError(f"--eot-year is {year}; expected at most {last}, where the projection ends.")
    return (cube["eot_year"] <= year).where(cube["eot_year"].notnull())

"""Rows of costs and effects as decision problems: one for each group, with every strategy in every draw."""

import itertools
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
import xarray as xr

from glossina.base.errors import InputError, suggestion
from glossina.base.names import some
from glossina.decide.headers import MEASURES, is_derived, may_be_derived, words
from glossina.decide.labels import more
from glossina.decide.rows import GROUP, Rows, groups_of, keys_of
from glossina.decide.weights import NOT_WEIGHTS


@dataclass(frozen=True)
class Problem:
    group: dict[str, object]
    """Its value in each column that splits the table."""
    runs: xr.Dataset


def joined(costs: Rows, effects: Rows) -> Rows:
    """A column of groups that one lacks, as hesim's costs may lack `dr`, is the same for all of them."""
    both = (
        f"{costs.sheet.name} and {effects.sheet.name}" if costs.sheet.name != effects.sheet.name else costs.sheet.name
    )
    first, second = costs.frame, effects.frame.drop(columns="row")
    # R writes "Usual care" as Usual.care in some tables and not in others.
    own = {" ".join(words(name)): name for name in first["strategy"].unique()}
    if len(own) == first["strategy"].nunique() and set(first["strategy"].unique()) != set(second["strategy"].unique()):
        spelt = {name: own.get(" ".join(words(name)), name) for name in second["strategy"].unique()}
        second = second.assign(strategy=second["strategy"].map(spelt))
    names = [list(frame["strategy"].unique()) for frame in (first, second)]
    if set(names[0]) != set(names[1]) or second.duplicated(keys_of(second)).any():
        raise InputError(f"{both}: the strategies are {some(names[0])}, then {some(names[1])}; expected the same.")
    for key in ("draw", "run"):
        if (key in first) != (key in second):
            raise InputError(f"{both}: only one table has several {key}s; expected the same {key}s in both.")
    if "weight" in first and "weight" in second:
        second = second.rename(columns={"weight": "other weight"})
    keys = [key for key in keys_of(first) if key in second]
    mixed = {key: str for key in keys if (first[key].dtype.kind in "if") != (second[key].dtype.kind in "if")}
    frame = first.astype(mixed).merge(second.astype(mixed), "outer", keys, indicator=True, suffixes=("", " again"))
    if (alone := frame.pop("_merge") != "both").any():
        row = frame[alone].iloc[0]
        place = ", ".join(f"{key.removeprefix(GROUP)} {row[key]}" for key in keys)
        lacking = "cost" if pd.isna(row["cost"]) else "effect"
        raise InputError(
            f"{both}: there is no {lacking} for {place}{more(alone.sum())}; expected the same rows in both."
        )
    if "other weight" in frame and not np.allclose(frame["weight"], frame["other weight"], atol=0):
        raise InputError(f"{both}: the weights differ; expected the same in both.")
    return replace(
        costs,
        frame=frame,
        meanings=effects.meanings | costs.meanings,
        headers=effects.headers | costs.headers,
        synthetic=costs.synthetic or effects.synthetic,
    )


def without_derived(rows: Rows) -> Rows:
    """Less any "strategy" that both its name and its numbers show to be a difference, total or mean of the others."""
    frame = rows.frame
    doubtful = list(filter(may_be_derived, frame["strategy"].unique()))
    means = frame.groupby("strategy")[["cost", "effect"]].mean() if doubtful else frame
    derived = []
    for name in doubtful:
        others = means.drop([each for each in means.index if each == name or is_derived(each)]).to_numpy()
        own, rest = means.loc[name].to_numpy(), others[others.any(1)]
        made = [one - other for one, other in itertools.permutations(rest, 2)]
        made += [rest.sum(0), rest.mean(0)] if len(rest) > 1 and is_derived(name) and "draw" not in frame else []
        if any(np.allclose(own, each, 0.02 if is_derived(name) else 1e-6, 0) for each in made):
            derived.append(name)
        elif is_derived(name):
            advice = "If they are differences or totals, delete them."
            rows.sheet.remarks.add("Read as strategies, despite their names", [name], advice, warn=True)
    rows.sheet.remarks.add("Left out, as differences or totals of the other strategies", derived)
    return replace(rows, frame=frame[~frame["strategy"].isin(derived)]) if derived else rows


def with_comparator(rows: Rows, name: str | None) -> Rows:
    """Differences from a comparator leave out its own row, which is 0."""
    frame, (cost, effect) = rows.frame, (rows.meanings[role] for role in ("cost", "effect"))
    if not effect.relative or not (cost.relative or frame["strategy"].nunique() == 1):
        rows.require_names()
        return rows
    if (frame[["cost", "effect"]] == 0).all(axis=1).groupby(frame["strategy"]).all().any():
        return rows
    if "eliminated" in frame:
        raise rows.sheet.complaint("the comparator has no rows; expected them, for its chance of elimination.")
    name = "comparator" if name is None or name in set(frame["strategy"]) else name
    if name in set(frame["strategy"]):
        return rows
    zeros = frame.drop_duplicates(keys_of(frame)[:-1] or "cost").assign(strategy=name, cost=0.0, effect=0.0)
    zeros = zeros.drop_duplicates(keys_of(frame))
    advice = "Every strategy is taken to differ from it, and not from the one before."
    several = frame["strategy"].nunique() > 1
    rows.sheet.remarks.add(
        "Comparators added at 0, since the table has differences", [name], advice * several, warn=several
    )
    return replace(rows, frame=pd.concat([frame, zeros], ignore_index=True))


def problems_of(rows: Rows) -> list[Problem]:
    frame = rows.frame
    if not (groups := groups_of(frame)):
        return [Problem({}, _runs(rows, frame, ""))]
    found = []
    for values, part in frame.groupby(groups):
        group = {name.removeprefix(GROUP): value for name, value in zip(groups, values, strict=True)}
        found.append(Problem(group, _runs(rows, part, f" in {described(group)}")))
    names = " and ".join(f'"{name}"' for name in found[0].group)
    rows.sheet.remarks.add(
        f"Groups decided apart, by {names}", [", ".join(map(str, each.group.values())) for each in found]
    )
    return found


def described(group: dict[str, object]) -> str:
    return ", ".join(f"{name} {value}" for name, value in group.items())


def _runs(rows: Rows, frame: pd.DataFrame, where: str) -> xr.Dataset:
    frame = frame if "draw" in frame else frame.assign(draw=1)
    keys = [key for key in ("draw", "run") if key in frame]
    index = pd.MultiIndex.from_frame(frame[[*keys, "strategy"]])
    grid = pd.Series(np.arange(len(frame)), index).unstack("strategy").sort_index()
    if (absent := grid.isna()).any(axis=None):
        strategy = absent.sum().idxmax()
        first = np.atleast_1d(absent[strategy].idxmax())
        place = ", ".join(f"{name} {label}" for name, label in zip(keys, first, strict=True))
        hint = suggestion(strategy, grid.columns[grid[absent[strategy]].notna().any() & absent.any()])
        raise InputError(
            f'{rows.sheet.name}: the strategy "{strategy}" has no {place}{more(absent[strategy].sum())}{where};'
            f" expected the same draws for every strategy.{hint}"
        )
    positions = grid.to_numpy(int)
    runs = xr.Dataset(
        {
            "dalys" if name == "effect" else name: (("strategy", "run"), frame[name].to_numpy(float)[positions].T)
            for name in MEASURES
            if name in frame
        },
        {"strategy": grid.columns.tolist(), "draw": ("run", grid.index.get_level_values("draw").to_numpy())},
    )
    if "weight" in frame:
        weight, header = frame["weight"].to_numpy()[positions], rows.headers["weight"]
        if (differs := np.ptp(weight, axis=1) > 1e-9 * weight.max(1)).any():
            problem = f"{header} differs between the strategies of this draw; expected one weight a draw."
            row = frame["row"].to_numpy()[positions[differs.argmax()]].max()
            raise rows.sheet.complaint(f"{problem} {NOT_WEIGHTS.format(header)}", int(row))
        if not weight.any():
            raise InputError(f"{rows.sheet.name}: {header} is 0 for every draw{where}; expected some above 0.")
        runs["weight"] = ("run", weight[:, 0])
    return runs

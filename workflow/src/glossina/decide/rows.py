"""A sheet of any layout as one row for each strategy in each draw."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd

from glossina.base.errors import InputError
from glossina.base.types import Array
from glossina.decide.choices import Choices
from glossina.decide.headers import Meaning
from glossina.decide.labels import labels, names, within_chains
from glossina.decide.roles import Roles, roles_of, row_names
from glossina.decide.summaries import from_unnamed_mean, refuse_strays, statistic_columns, without_summaries
from glossina.decide.weights import weights
from glossina.files.cells import FALSE, SYNTHETIC, TRUE, Column
from glossina.files.grid import Cell, as_text
from glossina.files.sheet import Sheet
from glossina.files.values import values_of

GROUP = "group "
"""Before a header, it names a column of groups in the frame."""
_LARGEST = 1e100
_NUMBER = Column("number", "a finite number", -_LARGEST, _LARGEST, amount=True)
_LABEL = Column("text", "a name or number", verbatim=True)
_ALONE = "intervention"


@dataclass(frozen=True)
class Rows:
    sheet: Sheet
    frame: pd.DataFrame
    """`row` of the sheet, `strategy` and the measures; and `draw`, `run` and `weight` where it has them."""
    further: pd.DataFrame
    """The cells of the other columns, by header, row for row."""
    meanings: dict[str, Meaning]
    headers: dict[str, str]
    """By role."""
    synthetic: bool
    chained: bool
    named: bool
    """The sheet names its strategies."""

    def complaint(self, position: int, problem: str) -> InputError:
        row = self.frame.iloc[position]
        named = ", ".join(str(row[key]) for key in ("draw", "strategy") if key in row)
        return InputError(f"{self.sheet.place(int(row['row']))} ({named}): {problem}")

    def require_names(self) -> None:
        if not self.named:
            raise self.sheet.complaint("the column strategy is missing; expected it, or --column strategy=HEADER.")

    def only(self, kept: Array) -> "Rows":
        frame, further = (each[kept].reset_index(drop=True) for each in (self.frame, self.further))
        return replace(self, frame=frame, further=further)


def groups_of(frame: pd.DataFrame) -> list[str]:
    return [name for name in frame if name.startswith(GROUP)]


def keys_of(frame: pd.DataFrame) -> list[str]:
    return [*groups_of(frame), *(name for name in ("draw", "run", "strategy") if name in frame)]


def read_rows(sheet: Sheet, choices: Choices, wanted: tuple[str, ...]) -> Rows:
    roles = roles_of(sheet, choices, wanted)
    keys, statistics = roles.keys, [at for at in statistic_columns(sheet) if at not in roles.taken()]
    named = roles.wide or "strategy" in keys
    naming = [keys.get("draw"), keys.get("run"), roles.row_names, *statistics]
    if roles.wide and not any(at is not None for at in naming):
        naming = [row_names(sheet)]
    sheet, means = without_summaries(sheet, [at for at in naming if at is not None])
    if means:
        keys.pop("draw", None)
    if "draw" in keys:
        refuse_strays(sheet, keys["draw"])

    numbers = _numbers(sheet, roles)
    if "draw" not in keys and "strategy" not in keys:
        summary = from_unnamed_mean(numbers)
        sheet = sheet.without(summary, "Rows left out, from one that is the mean of the draws")
        numbers = numbers[~summary]
    common = pd.DataFrame({"row": sheet.cells.index})
    for role in ("draw", "run"):
        if role in keys:
            common[role] = labels(sheet.cells[keys[role]])
    chained = "chain" in keys and "draw" in keys and number_within_chains(common, labels(sheet.cells[keys["chain"]]))
    if chained:
        sheet.remarks.add("Chains pooled", sheet.cells[keys["chain"]].nunique())
    if "weight" in keys:
        common["weight"] = weights(numbers[keys["weight"]].to_numpy(), sheet.headers[keys["weight"]])
    if "strategy" in keys:
        common["strategy"] = names(sheet.cells[keys["strategy"]])

    strategies = list(next(iter(roles.measures.values())))
    parts = [
        common.assign(
            **{role: numbers[columns[name]].to_numpy() for role, columns in roles.measures.items()},
            **({} if "strategy" in keys else {"strategy": name or _ALONE}),
        )
        for name in strategies
    ]
    if roles.wide:
        sheet.remarks.add("Strategies read from the headers", strategies)
    used = (roles.taken() | {*statistics}) - {None if chained else keys.get("chain")}
    rest = [
        at for at, header in enumerate(sheet.headers) if at not in used and (header or sheet.cells[at].ne("").any())
    ]
    further = {header: sheet.cells[at].array for at, header in zip(rest, _distinct(sheet, rest), strict=True)}
    return Rows(
        sheet,
        pd.concat(parts, ignore_index=True),
        pd.concat([pd.DataFrame(further, common.index)] * len(parts), ignore_index=True),
        roles.meanings,
        {role: sheet.headers[at] for role, at in keys.items()}
        | {role: sheet.headers[columns[strategies[0]]] for role, columns in roles.measures.items()},
        is_synthetic(sheet, keys.get("synthetic_data")),
        chained,
        named,
    )


def number_within_chains(frame: pd.DataFrame, chain: Array) -> bool:
    """Whether chains share the numbers of their draws, which are then told apart."""
    pairs = pd.DataFrame({"chain": chain, "draw": frame["draw"]}).drop_duplicates()
    if shared := bool(pairs["draw"].duplicated().any()):
        frame["draw"] = within_chains(chain, frame["draw"].to_numpy())
    return shared


def is_synthetic(sheet: Sheet, at: int | None) -> bool:
    return at is not None and bool(read_cells(sheet, [at], [], SYNTHETIC)[at].isin(TRUE).any())


def is_flag(cell: Cell) -> bool:
    return as_text(cell).lower() in TRUE + FALSE + ("t", "f")


def flags(sheet: Sheet, at: int) -> Array:
    """R and spreadsheets write an outcome as TRUE or FALSE."""
    return sheet.where_cell(at, lambda cell: as_text(cell).lower() in (*TRUE, "t")).astype(float)


def read_cells(sheet: Sheet, positions: Sequence[int], naming: Sequence[int], column: Column = _NUMBER) -> pd.DataFrame:
    """By position. The columns `naming` identify a row in messages, and may not be empty."""
    every = [*naming, *positions]
    headers = _distinct(sheet, every)
    kinds = dict(zip(headers, [_LABEL] * len(naming) + [column] * len(positions), strict=True))
    frame = values_of(sheet, kinds, dict(zip(headers, every, strict=True)), naming)
    return frame[headers[len(naming) :]].set_axis(list(positions), axis=1)


def _numbers(sheet: Sheet, roles: Roles) -> pd.DataFrame:
    eliminated = list(roles.measures.get("eliminated", {}).values())
    flagged = [at for at in eliminated if np.all(sheet.where_cell(at, is_flag))]
    positions = [at for columns in roles.measures.values() for at in columns.values() if at not in flagged]
    positions += [roles.keys["weight"]] if "weight" in roles.keys else []
    naming = [roles.keys[role] for role in ("draw", "run", "strategy") if role in roles.keys]
    numbers = read_cells(sheet, positions, naming)
    for at in eliminated:
        if at in flagged:
            numbers[at] = flags(sheet, at)
        elif (wrong := ~numbers[at].between(0, 1)).any():
            row = wrong.idxmax()
            raise sheet.complaint(f"{sheet.headers[at]} is {numbers[at][row]:g}; expected a number from 0 to 1.", row)
    return numbers


def _distinct(sheet: Sheet, positions: Sequence[int]) -> list[str]:
    counts = Counter(headers := [sheet.headers[at] for at in positions])
    return [
        header if header and counts[header] == 1 else f"{header} (column {at + 1})" if header else f"column {at + 1}"
        for at, header in zip(positions, headers, strict=True)
    ]

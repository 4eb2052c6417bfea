"""Finding the costs and the effects: in one table, on two sheets, or in two files."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd

from glossina.base.errors import InputError
from glossina.base.names import some
from glossina.decide.choices import Choices, is_among
from glossina.decide.headers import Meaning, in_title, meaning, names_groups, of_strategy, words
from glossina.files.body import read_sheets
from glossina.files.cells import Column
from glossina.files.grid import as_text
from glossina.files.sheet import Sheet

BOTH = ("cost", "effect")
is_number = re.compile(
    r"[^\w;|\t]*(?:[A-Z]{2,4} ?)?(?:\d|[.,' ](?=\d))+(?:[eE][+-]?\d+)?[^\w;|]*(?:[A-Z]{3,4})?"
).fullmatch
_MOST_OUTCOMES = 50
_KEYS = ("draw", "run", "chain", "weight", "synthetic_data")
_VALUES = (["value"], ["values"], ["valeur"], ["estimate"])
_NAMED_IN_MESSAGES = {key: Column("text", "") for key in ("draw", "strategy", "cost", "dalys")}


def roles_among(headers: Sequence[str], choices: Choices) -> set[str]:
    found = {role for role, given in choices.columns.items() if any(is_among(header, [given]) for header in headers)}
    for header in filter(None, headers):
        if len(header) < 200 and (kind := meaning(header) or (of_strategy(header) or [None])[0]):
            found.add(kind.role)
    return found


def _score(choices: Choices, row: list[str], below: list[str]) -> int:
    """The header has the most known names, else it is the first row above numbers."""
    filled = list(filter(None, row))
    texts = [cell for cell in filled if not is_number(cell)]
    known = roles_among(texts, choices)
    above_numbers = len(filled) > 1 and sum(map(bool, map(is_number, below))) > 1
    if len(filled) > 1 and len(known) > 1:
        return 100 * len(known) + 10 * above_numbers + (len(set(filled)) == len(filled))
    one_row = not any(" / " in cell for cell in filled)
    return above_numbers * (1 + (len(texts) == len(filled)) + one_row)


def find_sheets(path: Path, choices: Choices) -> list[tuple[Sheet, tuple[str, ...]]]:
    """Each with the measures that it is to give."""
    sheets = _sheets(path, choices)
    if choices.effects:
        costs, effects = _choose(sheets, "cost", choices), _choose(_sheets(choices.effects, choices), "effect", choices)
        if [kind and kind.role for kind in map(titled, (costs, effects))] == ["effect", "cost"]:
            raise InputError(f"{effects.name} is given as --effects; expected the costs first, and then the effects.")
        return [(costs, ("cost",)), (effects, ("effect",))]
    if whole := [sheet for sheet in sheets if set(BOTH) <= roles_among(sheet.headers, choices)]:
        chosen = _fullest(whole, choices)
        _note_others(sheets, [chosen])
        return [(chosen, BOTH)]
    if len(sheets) > 1 and all(_candidates(sheets, role, choices) for role in BOTH):
        found = [(_only(_candidates(sheets, role, choices)), (role,)) for role in BOTH]
        _note_others(sheets, [sheet for sheet, _ in found])
        return list(found)
    chosen = max(sheets, key=lambda sheet: len(roles_among(sheet.headers, choices)))
    return [(_by_outcome(chosen), BOTH)]


def titled(sheet: Sheet) -> Meaning | None:
    return in_title(sheet.title) or in_title(Path(sheet.name).name.partition(".")[0])


def _sheets(path: Path, choices: Choices) -> list[Sheet]:
    return read_sheets(path, _NAMED_IN_MESSAGES, ["draw", "strategy"], score=partial(_score, choices))


def _candidates(sheets: list[Sheet], role: str, choices: Choices) -> list[Sheet]:
    by_title = [sheet for sheet in sheets if (kind := in_title(sheet.title)) and kind.role == role]
    return by_title or [sheet for sheet in sheets if role in roles_among(sheet.headers, choices)]


def _choose(sheets: list[Sheet], role: str, choices: Choices) -> Sheet:
    chosen = _only(_candidates(sheets, role, choices) or sheets)
    _note_others(sheets, [chosen])
    return chosen


def _fullest(sheets: list[Sheet], choices: Choices) -> Sheet:
    """Draws come before a sheet of their means."""
    known = [roles_among(sheet.headers, choices) for sheet in sheets]
    ranks = [("draw" in roles, len(roles)) for roles in known]
    return _only([sheet for sheet, rank in zip(sheets, ranks, strict=True) if rank == max(ranks)])


def _only(sheets: list[Sheet]) -> Sheet:
    if len(sheets) > 1:
        titles = some(f'"{sheet.title}"' for sheet in sheets)
        problem = f"{len(sheets)} sheets have the table's columns ({titles}); expected one. Hide the others."
        raise InputError(f"{sheets[0].name}: {problem}")
    return sheets[0]


def _note_others(sheets: list[Sheet], chosen: list[Sheet]) -> None:
    others = [f'"{sheet.title}"' for sheet in sheets if not any(sheet is each for each in chosen)]
    sheets[0].remarks.add("Sheets left out", others)


def _by_outcome(sheet: Sheet) -> Sheet:
    """A column may say whether a row's values are costs or effects. They are under `value`, or under each strategy."""
    kinds = [
        at
        for at in sheet.cells
        if len(cells := sheet.distinct(at)[1]) <= _MOST_OUTCOMES
        and set(BOTH) <= roles_among(list(map(as_text, cells)), Choices())
    ]
    if not kinds or roles_among([header for header in sheet.headers if len(header) > 1], Choices()) & set(BOTH):
        return sheet
    codes, cells = sheet.distinct(kinds[0])
    outcomes, rest = (
        list(map(as_text, cells)),
        {at: header for at, header in enumerate(sheet.headers) if at != kinds[0]},
    )
    values = {at: "" for at, header in rest.items() if words(header) in _VALUES} or {
        at: f" / {header}"
        for at, header in rest.items()
        if header and not names_groups(header) and getattr(meaning(header), "role", "") not in _KEYS
    }
    keys = [at for at in rest if at not in values and rest[at]]
    row = sheet.cells.groupby(keys, sort=False, observed=True).ngroup().to_numpy() if keys else 0 * codes
    if (again := pd.DataFrame({"row": row, "outcome": codes}).duplicated().to_numpy()).any():
        problem = f"an earlier row has the same {outcomes[codes[again.argmax()]]}; expected it once for each draw."
        raise sheet.complaint(problem, sheet.cells.index[again.argmax()])
    first = sheet.cells.loc[~pd.Series(row).duplicated().to_numpy(), keys].set_axis(range(len(keys)), axis=1)
    wide = replace(sheet, cells=first, headers=[rest[at] for at in keys])
    for at, strategy in values.items():
        grid = np.full((len(cells), len(first)), "", object)
        grid[codes, row] = sheet.cells[at].to_numpy(object)
        for outcome, column in zip(outcomes, grid, strict=True):
            wide = wide.with_column(outcome + strategy, column)
    sheet.remarks.add("Kinds of row read as columns", outcomes)
    return wide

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
from glossina.decide.headers import Meaning, in_title, meaning, of_strategy, words
from glossina.files.body import read_sheets
from glossina.files.cells import Column
from glossina.files.grid import as_text
from glossina.files.sheet import Sheet

BOTH = ("cost", "effect")
is_number = re.compile(
    r"[^\w;|\t]*(?:[A-Z]{2,4} ?)?(?:\d|[.,' ](?=\d))+(?:[eE][+-]?\d+)?[^\w;|]*(?:[A-Z]{3,4})?"
).fullmatch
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
    return above_numbers * (1 + (len(texts) == len(filled)))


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
    return _by_outcome(chosen) or [(chosen, BOTH)]


def titled(sheet: Sheet) -> Meaning | None:
    return in_title(sheet.title) or in_title(Path(sheet.name).name.partition(".")[0])


def _sheets(path: Path, choices: Choices) -> list[Sheet]:
    sheets = read_sheets(path, _NAMED_IN_MESSAGES, ["draw", "strategy"], score=partial(_score, choices))
    return [sheet.renamed({at: header.strip() for at, header in enumerate(sheet.headers)}) for sheet in sheets]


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


def _by_outcome(sheet: Sheet) -> list[tuple[Sheet, tuple[str, ...]]]:
    """A melted table has one column of values, and another that says whether each is a cost or an effect."""
    values = [at for at, header in enumerate(sheet.headers) if words(header) in _VALUES]
    for at in range(len(sheet.headers)) if len(values) == 1 else ():
        codes, cells = sheet.distinct(at)
        if len(cells) > 50 or not set(BOTH) <= roles_among(outcomes := list(map(as_text, cells)), Choices()):
            continue
        keys = [each for each in sheet.cells if each not in (at, values[0])]
        row = sheet.cells.groupby(keys, sort=False, observed=True).ngroup().to_numpy()
        if (again := pd.DataFrame({"row": row, "outcome": codes}).duplicated().to_numpy()).any():
            problem = f"an earlier row differs only in its {sheet.headers[values[0]]}; expected it once."
            raise sheet.complaint(problem, sheet.cells.index[again.argmax()])
        grid = np.full((row.max() + 1, len(cells)), "", object)
        grid[row, codes] = sheet.cells[values[0]].to_numpy(object)
        wide = replace(sheet, cells=sheet.cells[~pd.Series(row).duplicated().to_numpy()]).renamed(
            {at: "", values[0]: ""}
        )
        for outcome, column in zip(outcomes, grid.T, strict=True):
            wide = wide.with_column(outcome, column)
        sheet.remarks.add(f'Values of "{sheet.headers[at]}" read as columns', outcomes)
        return [(wide, BOTH)]
    return []

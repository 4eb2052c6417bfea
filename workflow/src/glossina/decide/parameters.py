"""The parameters of each draw, for the value of learning them."""

from collections.abc import Collection, Sequence
from pathlib import Path

import numpy as np
import pandas as pd
import xarray as xr

from glossina.base.errors import InputError, suggestion
from glossina.base.types import Array
from glossina.decide.choices import Choices, is_among
from glossina.decide.headers import ROW_RANK, meaning, words
from glossina.decide.labels import in_order, labels, more, names, within_chains
from glossina.decide.roles import find_role, row_names
from glossina.decide.rows import flags, is_flag, is_synthetic, read_cells
from glossina.decide.samples import Samples
from glossina.decide.sheets import is_number
from glossina.decide.summaries import refuse_strays, without_summaries
from glossina.files.body import read_sheets
from glossina.files.cells import MISSING, Column
from glossina.files.grid import as_text
from glossina.files.remarks import Remarks
from glossina.files.sheet import Sheet

_MOST_CATEGORIES = 50
_TITLES = {"parameters", "parameter", "params", "parametres", "inputs"}


def read_parameters(path: Path, samples: Samples, choices: Choices) -> tuple[list[xr.Dataset], Remarks, bool]:
    """Over `run`, for each of the samples' problems; with what to say of them, and whether they are synthetic."""
    if samples.means:
        raise InputError("The samples are means; expected draws, since --parameters is given.")
    sheet = _sheet(path)
    own = Choices(columns={role: header for role, header in choices.columns.items() if is_among(header, sheet.headers)})
    draw, synthetic = (find_role(sheet, role, own) for role in ("draw", "synthetic_data"))
    chain, numbered = find_role(sheet, "chain", own), row_names(sheet)
    if draw is not None and not own.columns and (kind := meaning(sheet.headers[draw])) and kind.rank >= ROW_RANK:
        draw, numbered = None, draw
    sheet, _ = without_summaries(sheet, [at for at in [numbered if draw is None else draw] if at is not None])
    kept = [at for at, header in enumerate(sheet.headers) if header and at not in (draw, synthetic, chain, numbered)]
    headers = [sheet.headers[at] for at in kept]
    if not kept:
        raise InputError(f"{sheet.name}: there is only the column draw; expected one more for each parameter.")
    if "run" in headers:
        raise InputError(f"{sheet.name}: there is a column run; expected one row for each draw, and only parameters.")
    if twice := [header for header in headers if headers.count(header) > 1]:
        raise sheet.complaint(f"{headers.count(twice[0])} columns are {twice[0]}; expected one.")

    values = _values(sheet, kept, [] if draw is None else [draw])
    draws = _draws(sheet, samples, draw, chain, numbered)
    found = []
    for problem in samples.problems:
        position = draws.get_indexer(
            labels(problem.runs["draw" if "draw" in problem.runs.coords else "run"].to_numpy())
        )
        found.append(xr.Dataset({sheet.headers[at]: ("run", each[position]) for at, each in values.items()}))
    return found, sheet.remarks, is_synthetic(sheet, synthetic)


def parameter_groups(texts: Sequence[str], parameters: Collection[str]) -> dict[str, list[str]]:
    """From LABEL=A,B. A name may have commas of its own, as `rr[2,1]` has."""
    groups: dict[str, list[str]] = {}
    for text in texts:
        label, _, members = (part.strip() for part in text.partition("="))
        if not label or not members or label in (*parameters, *groups):
            raise InputError(f'--group is "{text}"; expected LABEL=A,B with a label that nothing else has.')
        groups[label], pieces = [], members.split(",")
        while pieces:
            joins = [",".join(pieces[:size]).strip() for size in range(1, len(pieces) + 1)]
            name = next((each for each in reversed(joins) if each in parameters), None)
            if name is None:
                name = next((each for each in joins if each.count("[") == each.count("]")), joins[0])
                hint = suggestion(name, parameters)
                raise InputError(f'--group {label} has "{name}"; expected one of the parameters.{hint}')
            groups[label].append(name)
            del pieces[: joins.index(name) + 1]
    return groups


def _score(row: list[str], below: list[str]) -> int:
    filled = list(filter(None, row))
    if "draw" in map(str.lower, filled):
        return 10**7
    if not below or any(is_number(cell.rpartition(" / ")[2]) for cell in filled):
        return 0
    one_row = not any(" / " in cell for cell in filled)
    return len(filled) + 10**5 * one_row + 10**6 * any(map(is_number, below))


def _sheet(path: Path) -> Sheet:
    sheets = read_sheets(path, {"draw": Column("text", "")}, ["draw"], score=_score)
    for test in (
        lambda sheet: _TITLES & set(words(sheet.title)),
        lambda sheet: "draw" in map(str.lower, sheet.headers),
    ):
        chosen = list(filter(test, sheets))
        if len(chosen) == 1 or len(sheets) == 1:
            sheet = (chosen or sheets)[0]
            sheet.remarks.add("Sheets left out", [f'"{each.title}"' for each in sheets if each is not sheet])
            return sheet
    raise InputError(f"{sheets[0].name}: {len(sheets)} sheets have a table; expected one, or one called parameters.")


def _values(sheet: Sheet, positions: list[int], naming: list[int]) -> dict[int, Array]:
    found: dict[int, Array] = {}
    for at in positions:
        header, texts = sheet.headers[at], [as_text(cell) for cell in sheet.distinct(at)[1][: 2 * _MOST_CATEGORIES]]
        worded = [text for text in texts if not is_number(text) and text.lower() not in MISSING]
        if worded and np.all(sheet.where_cell(at, is_flag)):
            found[at] = flags(sheet, at)
            sheet.remarks.add("Columns of true and false read as 1 and 0", [header])
        elif 2 * len(worded) >= len(texts) and "" not in texts:  # A few words among numbers are slips.
            if len(texts) > _MOST_CATEGORIES:
                sheet.remarks.add(f"Columns of text left out, with over {_MOST_CATEGORIES} values", [header], warn=True)
                positions = [each for each in positions if each != at]
            else:
                found[at] = names(sheet.cells[at]).astype(str)
                sheet.remarks.add("Columns of text read as categories", [header])
    if not positions:
        raise InputError(f"{sheet.name}: no column has numbers; expected one for each parameter.")
    numbers = read_cells(sheet, [at for at in positions if at not in found], naming)
    return {at: found[at] if at in found else numbers[at].to_numpy() for at in positions}


def _draws(sheet: Sheet, samples: Samples, draw: int | None, chain: int | None, numbered: int | None) -> pd.Index:
    """The samples' name for the draw of each row."""
    sampled = pd.Index(in_order(labels(samples.draws)))
    if draw is None:
        if numbered is not None and sampled.sort_values().equals(
            pd.Index(own := labels(sheet.cells[numbered])).sort_values()
        ):
            return pd.Index(own)
        if len(sheet.cells) != len(sampled):
            found = f"there are {len(sheet.cells):,} rows, and no column draw"
            raise InputError(f"{sheet.name}: {found}; expected one row for each of the {len(sampled):,} draws.")
        what = "Rows matched to the draws by position, since there is no column draw"
        sheet.remarks.add(what, len(sampled), f"The first row is draw {sampled[0]}.")
        return sampled
    refuse_strays(sheet, draw)
    own = labels(sheet.cells[draw])
    if chain is not None and (samples.chained or not pd.Index(own).is_unique):
        own = within_chains(labels(sheet.cells[chain]), own)
    draws, rows = pd.Index(own), sheet.cells.index
    if (again := draws.duplicated()).any():
        first = sheet.rows.where(rows[draws.isin([draws[again][0]]).argmax()])
        raise sheet.complaint(f"{first} has the same draw; expected it once.", rows[again.argmax()], [draw])
    if not samples.labelled and len(draws) == len(sampled):
        sheet.remarks.add("Draws matched by their order, since the samples do not number theirs", len(draws))
        return sampled[pd.Index(in_order(own)).get_indexer(draws)]
    if len(lacking := sampled[~sampled.isin(draws)]):
        raise InputError(
            f"{sheet.name}: there is no draw {lacking[0]}{more(len(lacking))}; expected every draw of the samples."
        )
    if (spare := ~draws.isin(sampled)).any():
        raise sheet.complaint("the samples lack this draw; expected the same in both.", rows[spare.argmax()], [draw])
    return draws

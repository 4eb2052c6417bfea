"""Pivot tables: years or zones across the top, what is counted down the side, or both."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from glossina.files.cells import Column
from glossina.files.grid import as_text
from glossina.files.header import A_YEAR, loosely, normalised
from glossina.files.sheet import Sheet, row_number
from glossina.files.totals import is_total
from glossina.zones import years
from glossina.zones.columns import clue
from glossina.zones.periods import period_of

CLUES = {
    "indicator": clue("indicateur", "data", "données", "dataname", "data element", "élément de données", "variable"),
    "value": clue("valeur", "values", "valeurs", "count", "effectif"),
}
_MOST_INDICATORS = 1000
_MOST_CELLS = 5_000_000
_Across = dict[int, tuple[str, str]]
"""For each column of numbers: its year or zone, and what it counts. Either is empty if the rows say it."""


def unpivoted(sheet: Sheet, known: Mapping[str, Column], zone: str) -> Sheet:
    """One row for each zone and period. `known` are the table's columns and clues, and `zone` is the key of one."""
    counts = {key: column for key, column in known.items() if column.additive}
    found = sheet.positions(known)
    if len(found.keys() & counts.keys()) > 1:
        return sheet
    keys = [at for key, at in found.items() if key not in counts and key not in CLUES]
    indicator = _indicator_column(sheet, counts, keys)
    rest = [at for at, header in enumerate(sheet.headers) if header and at not in (*keys, indicator)]
    across: _Across = {}
    if not found.keys() & {"year", *years.CLUES}:
        across, header = _periods_across(sheet, rest, counts, indicator is not None), "period"
    if not across and indicator is not None:
        values = [found[key] for key in ("value", *counts) if key in found] or rest
        if zone not in found:
            across, header = {at: (sheet.headers[at], "") for at in rest}, zone
        elif len(values) == 1:
            across, header = {values[0]: ("", "")}, ""
    if not across:
        return sheet
    if len(across) * len(sheet.cells) > _MOST_CELLS:
        raise sheet.complaint(f"the pivot table is too large; expected at most {_MOST_CELLS:,} numbers.")
    sheet.remarks.add_once("Columns of a pivot table left out", [sheet.headers[at] for at in rest if at not in across])
    sheet.remarks.add("Rows of a pivot table rearranged by zone and period", len(sheet.cells))
    return _rearranged(
        filled_down(sheet, [at for key, at in found.items() if key in (zone, "year")], nested=True),
        keys,
        indicator,
        across,
        header,
    )


def filled_down(sheet: Sheet, positions: list[int], nested: bool = False) -> Sheet:
    """A pivot table, or merged cells saved as text, give a name only in the first of its rows.

    One empty cell, or any among names that are repeated, is more likely a slip. If `nested`, a name may come
    again under another.
    """
    for at in positions:
        empty = (sheet.cells[at] == "").to_numpy()
        if empty.sum() < 2 or empty[0]:
            continue
        cells = sheet.cells[at].to_numpy(object)
        totals = np.any([sheet.where_cell(each, is_total) for each in positions], axis=0)
        above = np.maximum.accumulate(np.where(empty, 0, np.arange(len(empty))))
        names, empty = cells[~empty & ~totals], empty & ~totals & ~totals[above]
        repeated = (names[1:] == names[:-1]).any() if nested else len(set(names)) < len(names)
        if empty.sum() > 1 and not repeated:
            sheet.remark(f"Rows without {sheet.headers[at]}, which take that of the row above", empty)
            sheet = sheet.with_cells(at, np.where(empty, cells[above], cells))
    return sheet


def _indicator_column(sheet: Sheet, counts: Mapping[str, Column], keys: list[int]) -> int | None:
    """It is known by its cells, which are the headers that an ordinary table has."""
    named = {}
    for at in set(sheet.cells) - set(keys):
        texts = [cell for cell in sheet.distinct(at)[1] if isinstance(cell, str) and not cell[:1].isdigit()]
        if len(texts) <= _MOST_INDICATORS:
            named[at] = len({match[0] for text in texts if (match := loosely(text, counts))})
    best = max(named, key=named.__getitem__, default=None)
    return best if best is not None and named[best] > 1 else None


def _periods_across(sheet: Sheet, positions: list[int], counts: Mapping[str, Column], by_row: bool) -> _Across:
    across = {}
    for at in positions:
        header = sheet.headers[at]
        parts = header.split(" / ")
        if by_row:
            if period := next((text for text in (header, parts[-1]) if period_of(text) or is_total(text)), None):
                across[at] = (period, "")
        elif period := next((part for part in parts if period_of(part)), None) or "".join(A_YEAR.findall(header)[:1]):
            across[at] = (period, header.replace(period, "").replace("()", "").strip(" /_-."))
    is_pivot = any(period_of(period) if by_row else loosely(label, counts) for period, label in across.values())
    return across if is_pivot else {}


def _rearranged(sheet: Sheet, keys: list[int], indicator: int | None, across: _Across, header: str) -> Sheet:
    names: dict[int | str, object] = {at: sheet.cells[at].to_numpy(object) for at in keys}
    labels = None if indicator is None else np.asarray(sheet.mapped(indicator, lambda cell: as_text(cell) or "unnamed"))
    long = pd.concat(
        [
            pd.DataFrame(
                {**names, "top": top, "label": label or labels, "cell": sheet.cells[at].to_numpy(object)},
                index=sheet.cells.index,
                dtype=object,
            )
            for at, (top, label) in across.items()
        ]
    ).reset_index()
    spelling: dict[str, str] = {}
    long["label"] = long["label"].map(
        {text: spelling.setdefault(normalised(text), text) for text in long["label"].unique()}
    )
    # A repeated row stays a row of its own, for the reader to refuse or to count.
    long["repeat"] = long.groupby([*keys, "top", "label"], sort=False).cumcount()
    long["item"] = long.groupby([*keys, "top", "repeat"], sort=False).ngroup()
    long = long[(long["cell"] != "").groupby(long["item"]).transform("any")]
    items = long.drop_duplicates("item").set_index("item")
    if len(items) * len(spelling) > 4 * _MOST_CELLS:
        raise sheet.complaint(f"the pivot table is too large; expected at most {_MOST_CELLS:,} numbers.")

    part = sheet.rows.part(sheet.header_row)
    offsets = {
        top: sheet.rows.new_part(", ".join(filter(None, [part, top and f'under "{top}"'])))
        for top in items["top"].unique()
    }
    long = long.assign(key=row_number(long["row"].to_numpy()) + long["top"].map(offsets).to_numpy(int))
    index = pd.Index(long.drop_duplicates("item")["key"], name="row")
    columns = {position: items[key].to_numpy(object) for position, key in enumerate([*keys, "top"])}
    origins = {}
    for label in spelling.values():
        own = long[long["label"] == label].set_index("item").reindex(items.index)
        origins[len(columns)] = pd.Series(np.where(own["key"].isna(), index, own["key"]).astype(int), index)
        columns[len(columns)] = np.where(own["cell"].isna(), "", own["cell"].to_numpy(object))
    headers = [*(sheet.headers[at] for at in keys), header, *spelling.values()]
    return replace(sheet, headers=headers, cells=pd.DataFrame(columns, index, dtype=object), origins=origins)

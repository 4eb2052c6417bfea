"""A user's table, column by column: its sheets are found, reshaped, typed and joined."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import compress
from pathlib import Path

import numpy as np
import pandas as pd

from glossina.base.errors import InputError
from glossina.base.names import MOST_NAMED, slug, some
from glossina.base.types import Array
from glossina.files.body import read_sheets
from glossina.files.cells import Column
from glossina.files.header import loosely_found, normalised, plainly_found, positions_of, too_many
from glossina.files.remarks import Remarks
from glossina.files.sheet import Rows, Sheet, place
from glossina.files.totals import is_total
from glossina.files.values import values_of


@dataclass(frozen=True)
class Layout:
    """How a kind of table may differ from one row an item and one header a column."""

    reshape: Callable[[Sheet], Sheet] = lambda sheet: sheet
    clues: Mapping[str, Column] = field(default_factory=dict)
    """Optional columns that only `reshape` reads. They help to find the header."""
    apart: tuple[str, ...] = ()
    """Besides the labels, what tells sheets apart. Without any, their headers must be the same."""
    sheets: Collection[str] = ()
    """The titles that the user chose."""
    sheets_setting: str = ""
    """Where they can be chosen."""


@dataclass(frozen=True)
class Columns:
    frame: pd.DataFrame
    """Numbers are floats and text is categorical; NaN is empty. Of one sheet, the index is each row's number."""
    headers: dict[str, str]
    """The normalised header of each column that the file has."""
    ignored: tuple[str, ...]
    """The file's other headers."""
    remarks: Remarks
    rows: Rows
    _name: str
    _labels: pd.DataFrame

    def where(self, row: int) -> str:
        """`row` is a value of the frame's index."""
        return self.rows.where(row)

    def places(self, positions: Sequence[int] | Array) -> list[str]:
        """How messages name the rows at these positions of the frame."""
        labels = self._labels.iloc[positions].itertuples(name=None)
        return [place(self._name, self.where(row), cells) for row, *cells in labels]

    def remark_on_unread(self, expected: Collection[str] = ()) -> None:
        if unread := [text for text in self.ignored if text not in expected]:
            self.remarks.say(f"These columns were not read: {some(unread)}.")

    def remark(self, what: str, rows: pd.Index, advice: str = "", warn: bool = False) -> None:
        self.remarks.add(what, [self.where(row) for row in rows[:MOST_NAMED]], advice, warn, count=len(rows))

    def complaint(self, row: int, problem: str) -> InputError:
        return InputError(f"{self.places([self.frame.index.get_loc(row)])[0]}: {problem}")


def read_columns(
    path: Path,
    columns: Mapping[str, Column],
    labels: Sequence[str],
    others: Column | None = None,
    advice: str = "",
    layout: Layout | None = None,
    quiet: bool = False,
) -> Columns:
    """`labels` identify a row in messages. With `others`, every further column is read, under its header as written.

    `advice` ends a message about the header. Unless `quiet`, the remarks are logged.
    """
    layout = layout or Layout()
    known = {**columns, **layout.clues}
    sheets = read_sheets(path, known, labels, layout.sheets, whole_rows=others is not None)
    if len(sheets) > 1 and not layout.sheets and not all(summaries := [is_total(sheet.title) for sheet in sheets]):
        sheets[0].remarks.add("Sheets of totals left out", [f'"{each.title}"' for each in compress(sheets, summaries)])
        sheets = [sheet for sheet in sheets if not is_total(sheet.title)]
    reshaped = [layout.reshape(plainly_headed(sheet, columns, layout.clues, advice)) for sheet in sheets]
    parts = {sheet.title: typed(sheet, columns, labels, others, advice) for sheet in reshaped if len(sheet.cells)}
    if not parts:
        raise InputError(f"{sheets[0].name}: there are only totals under the header; expected at least one other row.")
    table = _joined(parts, [*labels, *layout.apart], layout)
    if not quiet:
        table.remarks.log()
    return table


def typed(
    sheet: Sheet, columns: Mapping[str, Column], labels: Sequence[str], others: Column | None = None, advice: str = ""
) -> Columns:
    headers = [normalised(text) for text in sheet.headers]
    positions = positions_of(headers, columns, sheet.place(), advice)
    taken = set(positions.values())
    rest = [(text, at) for at, text in enumerate(sheet.headers) if text and at not in taken]
    if others:
        columns = dict(columns)
        for text, at in rest:
            if text in columns:
                raise sheet.complaint(f"2 columns are {text}; expected one.")
            columns[text], positions[text], headers[at] = others, at, text
    label_positions = {key: positions[key] for key in labels if key in positions}
    return Columns(
        values_of(sheet, columns, positions, list(label_positions.values())),
        {key: headers[at] for key, at in positions.items()},
        () if others else tuple(text for text, _ in rest),
        sheet.remarks,
        sheet.rows,
        sheet.name,
        sheet.cells[list(label_positions.values())].set_axis(list(label_positions), axis=1),
    )


def plainly_headed(sheet: Sheet, columns: Mapping[str, Column], clues: Mapping[str, Column], advice: str = "") -> Sheet:
    """With the usual headers in place of those that are understood only loosely."""
    known = {**columns, **clues}
    plain = plainly_found([normalised(text) for text in sheet.headers], known)
    renamed: dict[int, str] = {}
    for key, found in loosely_found(sheet.headers, known, plain).items():
        written = [f'"{sheet.headers[at]}"' for at in found]
        if len(found) == 1 or key not in columns:
            renamed |= found
            sheet.remarks.add_once("Headers read by their meaning", [f"{text} as {key}" for text in written])
        elif not columns[key].optional:
            raise sheet.complaint(too_many(key, written) + advice)
    return sheet.renamed(renamed)


def _joined(parts: Mapping[str, Columns], keys: Sequence[str], layout: Layout) -> Columns:
    """Sheets are parts of one table if they share no item. Otherwise one may be a copy, and would count twice."""
    first = next(iter(parts.values()))
    if len(parts) == 1:
        return first
    titles = [f'"{title}"' for title in parts]
    remedy = f" Choose under {layout.sheets_setting} in the config." if layout.sheets_setting else ""
    *rest, (title, fullest) = sorted(parts.items(), key=lambda each: len(each[1].headers))
    overlap = not layout.sheets and _overlap(list(parts.values()), keys)
    if (overlap or not layout.apart) and len(fullest.headers) > len(rest[-1][1].headers):
        what = f'Sheets left out, as "{title}" has more of the columns'
        first.remarks.add(what, [f'"{other}"' for other, _ in rest], remedy.strip(), warn=True)
        return fullest
    if overlap or (not layout.apart and any(part.headers != first.headers for part in parts.values())):
        same = f", with rows of the same {' and '.join(keys[:2])}" if overlap and keys else ""
        problem = f"{len(parts)} sheets have the table's columns ({some(titles)}){same}; expected one."
        raise InputError(f"{first._name}: {problem}{remedy}")
    first.remarks.add("Sheets read as one table", titles)
    frame = pd.concat([part.frame for part in parts.values()])
    for key in first.frame.select_dtypes("category"):
        codes, texts = pd.factorize(frame[key].to_numpy(object))
        frame[key] = pd.Categorical.from_codes(codes, pd.Index(texts, dtype=object))
    return replace(
        first,
        frame=frame,
        headers={key: header for part in parts.values() for key, header in part.headers.items()},
        ignored=tuple(dict.fromkeys(text for part in parts.values() for text in part.ignored)),
        _labels=pd.concat([part._labels.astype(object) for part in parts.values()]).fillna(""),
    )


def _overlap(parts: Sequence[Columns], keys: Sequence[str]) -> bool:
    keys = [key for key in keys if all(key in part.headers for part in parts)]
    items = [
        {tuple(slug(str(cell)) for cell in row) for row in np.asarray(part.frame[keys].drop_duplicates(), object)}
        for part in parts
    ]
    return not keys or sum(map(len, items)) > len(set().union(*items))

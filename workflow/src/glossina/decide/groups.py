"""What a table's further columns do: split it into groups, repeat its runs, or nothing."""

from dataclasses import replace

import numpy as np
import pandas as pd

from glossina.base.types import Array
from glossina.decide.choices import Choices, is_among
from glossina.decide.headers import (
    ROW_RANK,
    may_weigh,
    meaning,
    names_a_setting,
    names_groups,
    names_parts,
    words,
)
from glossina.decide.labels import labels, names
from glossina.decide.rows import GROUP, Rows, groups_of, keys_of
from glossina.decide.totals import totals

_MOST_GROUPS = 600
_FEW_VALUES = 12


def settled(rows: Rows, choices: Choices) -> Rows:
    """With a column for each group, and no two rows that have the same keys."""
    rows = totals(rows, choices)
    frame, remarks = rows.frame.copy(), rows.sheet.remarks
    left = list(rows.further)

    def split(header: str) -> None:
        frame[GROUP + header] = _levels(rows.further[header])
        left.remove(header)

    for header in [header for header in left if is_among(header, choices.by)]:
        split(header)
    free = {header: pd.factorize(rows.further[header])[0] for header in left if not is_among(header, choices.ignored)}
    few = {header: codes for header, codes in free.items() if 0 < codes.max() < _MOST_GROUPS}
    for header in sorted(few, key=lambda header: (not _is_worded(rows.further[header]), header)):
        if names_groups(header) and _splits(
            frame, few[header], _is_worded(rows.further[header]) and few[header].max() < _FEW_VALUES
        ):
            split(header)

    while repeats := frame.duplicated(keys_of(frame)).sum():
        keys = frame.groupby(keys_of(frame), sort=False).ngroup().to_numpy()
        still = {header: _repeats(keys, codes) for header, codes in free.items() if header in left}
        useful = [header for header in still if still[header] < repeats]
        if runs := [header for header in useful if _names_runs(header) and "draw" in frame and "run" not in frame]:
            frame["run"] = labels(rows.further[runs[0]])
            left.remove(runs[0])
            remarks.add("Taken as the runs within a draw", runs[:1])
            continue
        useful = [header for header in useful if header in few and _splits(frame, few[header])]
        if "draw" not in frame:
            useful = _without_draws(rows, useful, still)
        if useful or "draw" in frame:
            rows.require_names()
        if not useful:
            break
        header = min(useful, key=lambda each: (still[each], not _is_worded(rows.further[each]), each))
        if names_parts(header):
            problem = f'each strategy has a row for each "{header}"; expected one in all'
            raise rows.sheet.complaint(
                f'{problem}. Give --sum "{header}" to add them, or --by "{header}" to part them.'
            )
        split(header)

    if "draw" not in frame and frame.duplicated(keys_of(frame)).any():
        frame["draw"] = frame.groupby(keys_of(frame)).cumcount() + 1
        if rows.named and rows.frame["row"].is_unique:
            remarks.add(
                "Draws matched by their order within each strategy, since no column numbers them",
                int(frame["draw"].max()),
            )
    rows = replace(rows, frame=frame)
    _refuse_repeats(rows, left)
    _say_what_is_left(rows, left, {header: codes for header, codes in free.items() if codes.any()})
    return rows


def _say_what_is_left(rows: Rows, left: list[str], varying: dict[str, Array]) -> None:
    """With a warning for a column that may split or weight the draws."""
    frame, remarks = rows.frame, rows.sheet.remarks
    for header in left:
        doubtful, cells = "draw" in frame and header in varying and not _names_runs(header), rows.further[header]
        if doubtful and "weight" not in frame and (may_weigh(header) or _adds_to_one(cells, frame)):
            advice = f'If it weights the draws, give --column weight="{header}", and if not, --ignore "{header}".'
            remarks.add("Columns left out that may be weights", [header], advice, warn=True)
        elif doubtful and varying[header].max() < _FEW_VALUES and _splits(frame, varying[header]):
            advice = f'Give --by "{header}" to decide for each, or --ignore "{header}".'
            remarks.add(f'Draws pooled over the values of "{header}"', sorted(set(names(cells))), advice, warn=True)
        else:
            remarks.add("Columns left out", [header])


def _adds_to_one(cells: pd.Series, frame: pd.DataFrame) -> bool:
    """Over the draws. Most columns are ruled out by their first rows."""
    for end in (100, len(frame)):
        own = cells[:end][(frame["strategy"][:end] == frame["strategy"][0]).to_numpy()]
        numbers = pd.to_numeric(own.astype(str).str.replace(",", "."), errors="coerce")
        if not (numbers.between(0, 1, "left").all() and numbers.sum() < 1.001):
            return False
    return bool(numbers.sum() > 0.999)


def _levels(cells: pd.Series) -> Array:
    """Numbers where all are, so that 0.030 in one table is 0.03 in another."""
    texts = names(cells)
    codes, distinct = pd.factorize(texts)
    numbers = pd.to_numeric(pd.Series(distinct).str.replace(",", "."), errors="coerce")
    if (
        numbers.isna().any()
        or not numbers.is_unique
        or any(text[:1] == "0" and text[1:2].isdigit() for text in distinct)
    ):
        return texts
    return numbers.to_numpy()[codes]


def _is_worded(cells: pd.Series) -> bool:
    return any(map(str.isalpha, str(cells.iloc[0])))


def _names_runs(header: str) -> bool:
    found = meaning(header)
    return bool(found and found.role in ("draw", "run", "chain") and found.rank < ROW_RANK) or "seed" in words(header)


def _repeats(keys: Array, codes: Array) -> int:
    return len(keys) - len(pd.unique(keys * (codes.max() + 1) + codes))


def _splits(frame: pd.DataFrame, codes: Array, one_draw_will_do: bool = False) -> bool:
    """Whether it makes more groups, each with a choice and with several draws, as no outcome or parameter would."""
    before = [frame[name] for name in groups_of(frame)]
    groups = frame.groupby([*before, pd.Series(codes)], sort=False)
    if before and groups.ngroups == frame.groupby(before).ngroups:
        return False
    counts = frame.groupby([*before, pd.Series(codes), "strategy"], sort=False).size()
    each = counts.groupby(level=list(range(len(before) + 1)))
    # One row may be missing, which is then refused by name.
    if (each.max() - each.min()).sum() > 1 or each.size().min() < min(2, frame["strategy"].nunique()):
        return False
    if "draw" not in frame:
        return True
    if not one_draw_will_do and groups["draw"].nunique().min() < min(2, frame["draw"].nunique()):
        return False
    return bool(frame.groupby([*before, pd.Series(codes), "draw"]).ngroups <= each.max().sum() + 1)


def _without_draws(rows: Rows, useful: list[str], still: dict[str, int]) -> list[str]:
    """Those that are plainly groups. The rest may be parameters, unless one numbers the rows of each strategy."""
    for header in useful:
        cells = rows.further[header]
        if (
            names_a_setting(header)
            or names_parts(header)
            or (not still[header] and not any(map(str.isdigit, str(cells.iloc[0]))))
        ):
            return [header]
    for header in still:
        numbers = pd.Series(names(rows.further[header])).str.extract(r"^\D*(\d+)$")[0]
        if not still[header] and rows.frame["row"].is_unique and numbers.notna().all():
            levels = numbers.astype(float).unique()
            if np.ptp(levels) == len(levels) - 1 and len(levels) * rows.frame["strategy"].nunique() == len(numbers):
                problem = f'there is no column draw, and "{header}" may number draws or groups; expected one'
                raise rows.sheet.complaint(f'{problem}. Give --column draw="{header}", or --by "{header}".')
    return []


def _refuse_repeats(rows: Rows, left: list[str]) -> None:
    frame, keys = rows.frame, keys_of(rows.frame)
    if not (again := frame.duplicated(keys)).any():
        return
    second = int(again.argmax())
    first = int(frame[keys].eq(frame[keys].iloc[second]).all(axis=1).argmax())
    what = " and ".join(key.removeprefix(GROUP) for key in keys)
    hint = ""
    if differing := [header for header in left if rows.further[header][first] != rows.further[header][second]]:
        hint = f' They differ in "{differing[0]}": does it need --by, or --sum?'
    elif again.mean() > 1 / 3:
        hint = f' If tables were joined, --ignore "{rows.headers.get("draw") or "draw"}" matches draws by their order.'
    raise rows.complaint(
        second, f"{rows.sheet.rows.where(frame['row'][first])} has the same {what}; expected it once.{hint}"
    )

"""Tables that lack a column of unstaged cases, or that have no stages."""

from collections.abc import Mapping, Sequence

import numpy as np

from glossina.base.names import slug
from glossina.files.cells import Column
from glossina.files.header import is_slip, words_of
from glossina.files.sheet import Sheet
from glossina.files.values import values_of
from glossina.zones.columns import OF_PEOPLE

_OF_CASES = {"stage", "unknown", "unstaged", "stadifie", "stadifies", "staged", "other", "autre", "autres"}


def with_stages(
    sheet: Sheet, known: Mapping[str, Column], keys: Sequence[str], total: str, labels: Sequence[str]
) -> Sheet:
    """`keys` are the columns of stage 1, stage 2 and unstaged cases, and `total` is the clue for all three together."""
    found, unstaged = sheet.positions(known), keys[2]
    lacking = [key for key in keys if not sheet.find(key, known[key])]
    if not lacking or any(known[key].header for key in lacking):
        return sheet
    unread = [text for at, text in enumerate(sheet.headers) if text and at not in found.values()]
    if lacking == [unstaged] and total in found and all(key in found for key in keys[:2]):
        read = {key: found[key] for key in (*keys[:2], total)}
        named = [found[key] for key in labels if key in found]
        numbers = values_of(sheet, dict.fromkeys(read, known[keys[0]]), read, named).clip(lower=0)
        rest = (numbers[total] - numbers[list(keys[:2])].sum(axis=1)).to_numpy()
        if (rest < 0).any():
            problem = (
                f"{sheet.headers[found[total]]} is less than {keys[0]} and {keys[1]}; expected at least their sum."
            )
            raise sheet.complaint(problem, sheet.cells.index[(rest < 0).argmax()], named)
        sheet.remark(f"Rows with more cases in all than by stage, the rest taken as {unstaged}", rest > 0)
        return sheet.renamed({found[total]: ""}).with_column(unstaged, np.where(rest > 0, rest.astype(object), ""))
    if lacking == list(keys) and total in found:
        sheet.remarks.add_once("Columns of cases without a stage", [f"read as {unstaged}"])
        return sheet.renamed({found[total]: unstaged}).with_column(keys[0], "").with_column(keys[1], "")
    if lacking == [unstaged] or (lacking == list(keys[:2]) and not unread):
        # Cases under a header that is not understood must not become 0.
        words = _OF_CASES | {unstaged.split("_")[0]}
        for text in (each for each in unread if not OF_PEOPLE & set(slug(each).split("-"))):
            if words & set(words_of(text, known[unstaged].vocabulary)) or is_slip(text, unstaged):
                doubt = f'"{text}" is not read, and may hold cases. If it does not, add {unstaged} and leave it empty.'
                raise sheet.complaint(f"the column {unstaged} is missing; expected it in the header. {doubt}")
        sheet.remarks.add_once("Columns that the table lacks, taken as 0", lacking)
        for key in lacking:
            sheet = sheet.with_column(key, "")
    return sheet

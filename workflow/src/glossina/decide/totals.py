"""Rows that are parts of one total, as years or kinds of cost are."""

from dataclasses import replace

import numpy as np
import pandas as pd

from glossina.decide.choices import Choices, is_among
from glossina.decide.headers import MEASURES, names_a_setting, names_parts
from glossina.decide.labels import names
from glossina.decide.rows import Rows, keys_of

_TOTALS = ("total", "totals", "totaux", "all", "tous", "overall")


def totals(rows: Rows, choices: Choices) -> Rows:
    return _summed(_given_totals(rows, choices), choices)


def _given_totals(rows: Rows, choices: Choices) -> Rows:
    """hesim lists each category of cost, and their total."""
    for header in filter(names_parts, list(rows.further)):
        cells = names(rows.further[header])
        total = pd.Series(cells).str.lower().isin(_TOTALS).to_numpy()
        if total.any() and not total.all() and not is_among(header, [*choices.by, *choices.ignored]):
            rows.sheet.remarks.add(
                f'Rows left out, since each is one "{header}" of a total that is given', int((~total).sum())
            )
            rows = replace(rows, further=rows.further.drop(columns=header)).only(total)
    return rows


def _summed(rows: Rows, choices: Choices) -> Rows:
    if not (parts := [header for header in rows.further if is_among(header, choices.summed)]):
        return rows
    if "eliminated" in rows.frame:
        raise rows.sheet.complaint("eliminated cannot be added up; expected --ignore eliminated beside --sum.")
    apart = [header for header in rows.further if header not in parts and not is_among(header, choices.ignored)]
    apart = [
        header for header in apart if names_a_setting(header) or names_parts(header) or is_among(header, choices.by)
    ]
    keys = [*(rows.frame[name] for name in keys_of(rows.frame)), *(rows.further[header] for header in apart)]
    total = rows.frame.groupby(keys, sort=False).ngroup().to_numpy()
    part = rows.further.groupby(parts, sort=False).ngroup().to_numpy()
    if (again := pd.DataFrame({"total": total, "part": part}).duplicated()).any():
        problem = f"an earlier row has the same draw, strategy and {' and '.join(parts)}; expected it once"
        raise rows.complaint(int(again.argmax()), f"{problem}. Does a further column need --by or --sum?")
    sizes = pd.Series(np.bincount(total)[total])
    if (short := sizes < sizes.groupby(rows.frame["strategy"]).transform("max")).any():
        rows.sheet.remarks.add(
            "Totals that have fewer rows than others of their strategy", len(set(total[short])), warn=True
        )
    measures = [name for name in MEASURES if name in rows.frame]
    frame = rows.frame.assign(**rows.frame[measures].groupby(total).transform("sum"))
    rows.sheet.remarks.add(f"Rows added up over {' and '.join(parts)}", len(frame))
    return replace(rows, frame=frame, further=rows.further.drop(columns=parts)).only(
        ~pd.Series(total).duplicated().to_numpy()
    )

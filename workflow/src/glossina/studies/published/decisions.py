"""ICERs, dominance, net benefits and premiums, worked out again from the mean costs and effects that a paper prints."""

from collections.abc import Iterator, Sequence
from functools import partial

import numpy as np
import pandas as pd
import xarray as xr

from glossina.decision import icer_table
from glossina.studies.published.cells import Cell, Line, lines
from glossina.studies.published.figures import (
    Figure,
    Key,
    icer_figures,
    key_of,
    preferred,
    premium_figures,
    quantity_of,
    thresholds,
)
from glossina.studies.published.results import AS_PUBLISHED, RESULT_TABLES, ResultTable
from glossina.studies.published.tables import half_unit
from glossina.studies.published.tolerances import EXACT
from glossina.studies.verdicts import Row, Tolerance

_SUFFIX = "_from_printed_means"
# The printed differences from the comparator, as variables of a sample.
_DIFFERENCES = {
    "discounted_cost_difference_usd": ("cost", 1),
    "discounted_cost_difference_thousand_usd": ("cost", 1e3),
    "discounted_dalys_averted": ("dalys", -1),
    "eot_probability_gain_points": ("eliminated", 0.01),
}


def decision_rows() -> Iterator[Row]:
    for table in RESULT_TABLES:
        printed = table.lines
        if table.title == "NMEB Table 3":
            quoted = [line for line in lines("nmeb/article_premiums") if line["zone"] == table.zone]
            yield from _recomputed("NMEB Results text", table, quoted)
        else:
            yield from _recomputed(table.title, table, printed)
        means, _ = _printed_means(printed, table.comparator)
        for line in printed if table.preset == AS_PUBLISHED else ():
            if line["status"] == "preferred":
                wtp = line["wtp_usd_per_daly"]
                cell = Cell(table.title, table.zone, f"preferred_at_{wtp}{_SUFFIX}", line["strategy"])
                yield cell.judge(preferred(_samples(means), float(wtp)), EXACT)
    yield from _worked_example()


def _recomputed(title: str, table: ResultTable, wanted: Sequence[Line]) -> Iterator[Row]:
    means, rounding = _printed_means(table.lines, table.comparator)
    wtps = [] if table.preset == AS_PUBLISHED else thresholds(wanted)
    ours, reach = _with_rounding(means, rounding, table.comparator, wtps)
    for line in wanted:
        key, text = key_of(line), line["mean"] or line["status"]
        if key in ours and text:
            cell = Cell(title, table.row(line), quantity_of(line) + _SUFFIX, text)
            yield cell.judge(ours[key].against(cell), Tolerance(reach[key]))


def _samples(means: pd.DataFrame) -> xr.Dataset:
    return means.rename_axis("strategy").to_xarray()


def _printed_means(printed: Sequence[Line], comparator: str) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Over (strategy, variable): the values, and how far rounding can have moved each."""
    means = pd.DataFrame(
        0.0, list(dict.fromkeys(line["strategy"] for line in printed)), ["cost", "dalys", "eliminated"]
    )
    rounding = means.copy()
    for line in printed:
        if line["quantity"] in _DIFFERENCES and line["strategy"] != comparator:
            variable, scale = _DIFFERENCES[line["quantity"]]
            means.loc[line["strategy"], variable] = scale * float(line["mean"])
            rounding.loc[line["strategy"], variable] = abs(scale) * half_unit(line["mean"])
    # No gain at all is exact: two chances of 0, as in Kwamouth.
    return means, rounding.where(means != 0, 0)


def _with_rounding(
    means: pd.DataFrame, rounding: pd.DataFrame, comparator: str, wtps: Sequence[float]
) -> tuple[dict[Key, Figure], dict[Key, float]]:
    """The figures, and how far each can move as the printed inputs move within their rounding, one after another."""
    cases = [_samples(means)]
    for variable in means:
        # Equal values move together, since a tie that breaks would change which strategies are compared.
        for value in means.loc[rounding[variable] > 0, variable].unique():
            for sign in (-1, 1):
                moved = means[variable] + sign * rounding[variable] * (means[variable] == value)
                cases.append(
                    _samples(means.assign(**{variable: moved.clip(0, 1) if variable == "eliminated" else moved}))
                )
    figures = [icer_figures(case, comparator) for case in cases]
    if wtps:
        premiums = premium_figures(xr.concat(cases, "case").expand_dims("run"), comparator, wtps)
        figures = [icers | more for icers, more in zip(figures, premiums, strict=True)]
    values = np.array([[case[key].mean for key in figures[0]] for case in figures])
    reach = np.nan_to_num(abs(values[1:] - values[0])).reshape(-1, 2, values.shape[1]).max(axis=1).sum(axis=0)
    return figures[0], dict(zip(figures[0], reach.tolist(), strict=True))


def _worked_example() -> Iterator[Row]:
    """Table S16, which itself starts from these rounded inputs."""
    printed = lines("nmeb/table_s16_yumbi_icer_steps")
    means = pd.DataFrame(
        [(float(line["cost_difference_usd"]), -float(line["dalys_averted"])) for line in printed],
        [line["strategy"] for line in printed],
        ["cost", "dalys"],
    )
    final = icer_figures(_samples(means), "mean_as")
    for index, line in enumerate(printed):
        name, cell = line["strategy"], partial(Cell, "NMEB Table S16", line["strategy"])
        if index:
            pair = _samples(means.iloc[index - 1 : index + 1])
            step = icer_table(pair["cost"], pair["dalys"], name)["icer"].iloc[-1]
            yield cell("preliminary_icer_usd_per_daly", line["preliminary_icer_usd_per_daly"]).judge(step, EXACT)
        last = cell("final_icer_usd_per_daly", line["final_icer_usd_per_daly"] or line["status"])
        yield last.judge(final[name, "icer_usd_per_daly", None].against(last), EXACT)

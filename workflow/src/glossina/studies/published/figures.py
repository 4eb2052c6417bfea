"""The decision rows of the papers' result tables, from runs or from means alone."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import xarray as xr

from glossina.base.types import Array
from glossina.decision import elimination_premium, icer_table, net_benefit
from glossina.studies.published.cells import Cell, Line, summarised
from glossina.studies.verdicts import Value

Key = tuple[str, str, float | None]
"""A strategy, a quantity by its name in the printed tables, and the willingness to pay for a DALY."""


@dataclass(frozen=True)
class Figure:
    mean: float = math.nan
    lower: float = math.nan
    upper: float = math.nan
    status: str = ""

    @classmethod
    def of(cls, samples: Array) -> "Figure":
        ours = summarised(samples)
        return cls(ours["mean"], ours["lower"], ours["upper"])

    def against(self, cell: Cell) -> Value | None:
        """A number for a number and a word for a word, where it has both."""
        in_words = cell.number is None and cell.text[0] not in "<>"
        return self.status or None if math.isnan(self.mean) or (in_words and self.status) else self.mean


def key_of(line: Line) -> Key:
    wtp = line.get("wtp_usd_per_daly")
    return line["strategy"], line["quantity"], float(wtp) if wtp else None


def quantity_of(line: Line) -> str:
    wtp = line.get("wtp_usd_per_daly")
    return f"{line['quantity']}_at_{wtp}" if wtp else line["quantity"]


def thresholds(table: Sequence[Line]) -> list[float]:
    return sorted({wtp for *_, wtp in map(key_of, table) if wtp is not None})


def icer_figures(samples: xr.Dataset, comparator: str) -> dict[Key, Figure]:
    """`samples` has `cost`, `dalys` and `eliminated` over `strategy`, and over `run` unless they are means."""
    return {
        (row.strategy, "icer_usd_per_daly", None): Figure(row.icer, status=row.status.replace("efficient", ""))
        for row in icer_table(samples["cost"], samples["dalys"], comparator).itertuples()
    }


def preferred(samples: xr.Dataset, wtp: float) -> str:
    benefit = net_benefit(samples, wtp_daly=wtp)
    return str(benefit.mean([dim for dim in benefit.dims if dim != "strategy"]).idxmax("strategy").item())


def premium_figures(samples: xr.Dataset, comparator: str, wtps: Sequence[float]) -> list[dict[Key, Figure]]:
    """The lower blocks of the 2021 study's Tables S13 to S15, for each place along the samples' dimension `case`."""
    order = "case", "wtp_daly", "strategy"
    premiums = elimination_premium(samples, wtp_daly=list(wtps)).to_dataframe(order).reset_index().to_dict("records")
    benefits = net_benefit(samples, wtp_daly=list(wtps), comparator=comparator).transpose(*order, ...).to_numpy()
    dalys = samples["dalys"].transpose("case", "strategy", ...).to_numpy()
    rows = np.reshape(premiums, benefits.shape[:3])
    cases: list[dict[Key, Figure]] = [{} for _ in rows]
    for case, place in np.ndindex(rows.shape[:2]):
        cases[case].update(_at_one_threshold(rows[case, place], benefits[case, place], dalys[case], wtps[place]))
    return cases


def _at_one_threshold(premiums: Array, benefit: Array, dalys: Array, wtp: float) -> Iterator[tuple[Key, Figure]]:
    """Each argument is over strategies, and the last two over any runs, which give the intervals."""
    best = [row["status"] for row in premiums].index("preferred")
    for own, row in enumerate(premiums):
        justified, premium = wtp * (dalys[best] - dalys[own]), np.maximum(benefit[best] - benefit[own], 0)
        block = {
            "justifiable_cost_thousand_usd": replace(Figure.of(justified / 1e3), mean=row["justifiable_cost"] / 1e3),
            "eot_premium_thousand_usd": replace(Figure.of(premium / 1e3), mean=row["premium"] / 1e3),
            "premium_vs_preferred_usd_per_point": _number_or(row["premium_per_point"], "no_advantage"),
            "premium_incremental_usd_per_point": _number_or(row["incremental_per_point"], "dominated"),
        }
        # Suboptimal is the paper's word for less health than the preferred strategy, and no more elimination.
        if own == best or (row["dalys_averted"] < 0 and row["delta_p_eot"] <= 0):
            word = "preferred" if own == best else "suboptimal"
            block = {quantity: replace(figure, status=word) for quantity, figure in block.items()}
        block["nmb_thousand_usd"] = Figure.of(benefit[own] / 1e3)
        yield from (((row["strategy"], quantity, wtp), figure) for quantity, figure in block.items())


def _number_or(number: float, word: str) -> Figure:
    return Figure(number) if np.isfinite(number) else Figure(status=word)

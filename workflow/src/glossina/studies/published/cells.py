"""A cell as a paper prints it, and how a value of ours is held against it."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

import numpy as np

from glossina.base.types import Array
from glossina.studies.published import tolerances as _tolerances
from glossina.studies.published.tables import half_unit, printed
from glossina.studies.verdicts import UNEXPLAINED, Erratum, Row, Tolerance, Value, compare

Line = Mapping[str, str]
"""A row of a printed table, as text."""
LIMITS = {"lower": 0.025, "upper": 0.975}


def lines(name: str) -> list[dict[str, str]]:
    return printed(name, as_text=True).to_dict("records")


@dataclass(frozen=True)
class Cell:
    table: str
    row: str
    quantity: str
    text: str
    """A number, a bound such as "<0.01", or a word."""

    @property
    def number(self) -> float | None:
        try:
            return float(self.text)
        except ValueError:
            return None

    def judge(
        self, ours: Value | None, tolerance: Tolerance, erratum: Erratum | None = None, reason: str = UNEXPLAINED
    ) -> Row:
        """Rounding is allowed for on top of the tolerance."""
        labels = self.table, self.row, self.quantity
        if self.number is not None:
            tolerance = replace(tolerance, absolute=tolerance.absolute + half_unit(self.text))
            return compare(*labels, self.number, ours, tolerance, erratum=erratum, reason=reason)
        row = compare(*labels, self.text, ours, tolerance, erratum=erratum, reason=reason)
        if self.text[0] in "<>" and isinstance(row.computed, float):
            bound = float(self.text[1:])
            beyond = row.computed - bound if self.text[0] == "<" else bound - row.computed
            if beyond <= tolerance.around(bound):
                return replace(row, verdict="reproduced", reason="", tolerance=tolerance.around(bound))
        return row


def estimate(line: Line, table: str, row: str, quantity: str, prefix: str = "") -> dict[str, Cell]:
    """Those of the mean and its limits that the line prints, in the columns PREFIXmean and so on."""
    bounds = dict(re.findall(r"(\w+)([<>][\d.]+)", line.get("bound", "")))
    texts = {name: line.get(prefix + name) or bounds.get(name) for name in ("mean", *LIMITS)}
    alone = not any(texts[name] for name in LIMITS)
    return {
        name: Cell(table, row, quantity if alone else f"{quantity}_{name}", text)
        for name, text in texts.items()
        if text
    }


def summarised(draws: Array | float) -> dict[str, float]:
    values = np.asarray(draws, float)
    limits = np.quantile(values, list(LIMITS.values())).tolist() if values.size > 1 else [values.item()] * 2
    return {"mean": float(values.mean())} | dict(zip(LIMITS, limits, strict=True))


@dataclass(frozen=True)
class Slip:
    """An erratum in an estimate. Its limits count as errata only where ours agrees with the corrected mean."""

    arithmetic: str
    mean: float | None = None
    """The corrected mean."""
    factor: float | None = None
    """Or what the mean and both limits should be multiplied by."""

    def accounts_for(self, cell: Cell, ours: float, tolerance: Tolerance) -> bool:
        rounding = 0 if cell.number is None else half_unit(cell.text)
        if self.mean is not None:
            return abs(ours - self.mean) <= tolerance.around(self.mean) + rounding
        if self.factor is None or cell.number is None:
            return False
        return abs(ours / self.factor - cell.number) <= tolerance.around(cell.number) + rounding


def judge_estimate(
    cells: Mapping[str, Cell],
    ours: Mapping[str, float],
    slip: Slip | None = None,
    reason: str = UNEXPLAINED,
    tolerances: tuple[Tolerance, Tolerance] = (_tolerances.MEAN, _tolerances.LIMIT),
) -> Iterator[Row]:
    """`tolerances` are for the mean and for its limits."""
    for name, cell in cells.items():
        # With a factor each statistic has its own corrected value; otherwise the mean speaks for all.
        checked = name if slip and slip.factor is not None else "mean"
        confirmed = slip and slip.accounts_for(cells[checked], ours[checked], tolerances[checked != "mean"])
        erratum = Erratum(slip.arithmetic) if slip and confirmed else None
        yield cell.judge(ours[name], tolerances[name != "mean"], erratum, reason)

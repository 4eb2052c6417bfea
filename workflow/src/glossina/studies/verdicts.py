"""One published number beside ours, and the verdict on it."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, get_args

Verdict = Literal["reproduced", "erratum", "needs_atlas_data", "differs"]
VERDICTS: tuple[Verdict, ...] = get_args(Verdict)
UNEXPLAINED = "Unexplained."

Value = float | str
"""A number, or a word such as `dominated`."""


@dataclass(frozen=True)
class Tolerance:
    """The two parts add up."""

    absolute: float = 0
    relative: float = 0
    """A share of the published value."""

    def around(self, value: float) -> float:
        return self.absolute + self.relative * abs(value)

    def covers(self, target: Value, computed: Value) -> bool:
        if isinstance(target, str) or isinstance(computed, str):
            return target == computed
        # The last term keeps a value that is exactly on the limit from failing by a floating-point error.
        return abs(computed - target) <= self.around(target) + 1e-12 * abs(target)


@dataclass(frozen=True)
class Erratum:
    """A mistake that the paper's own numbers show."""

    arithmetic: str
    corrected: Value | None = None
    """What the paper should have printed, if its numbers say. Ours must then agree with that."""


@dataclass(frozen=True)
class Row:
    table: str
    """As in "DRC Table 12"."""
    row: str
    quantity: str
    published: Value
    computed: Value | None
    verdict: Verdict
    reason: str = ""
    tolerance: float | None = None
    """The largest difference that counts as reproduced."""
    synthetic_data: bool = False
    """Whether `computed` rests on synthetic case data."""


def compare(
    table: str,
    row: str,
    quantity: str,
    published: Value,
    computed: Value | None,
    tolerance: Tolerance,
    *,
    erratum: Erratum | None = None,
    reason: str = UNEXPLAINED,
) -> Row:
    """`reproduced` within the tolerance; else `erratum` if that accounts for it; else `differs`, for `reason`."""
    published = published if isinstance(published, str) else float(published)
    if computed is not None and not isinstance(computed, str):
        computed = None if math.isnan(computed) else float(computed)

    def near(target: Value) -> bool:
        return computed is not None and tolerance.covers(target, computed)

    verdict: Verdict = "differs"
    if near(published):
        verdict, reason = "reproduced", ""
    elif erratum and (erratum.corrected is None or near(erratum.corrected)):
        verdict, reason = "erratum", erratum.arithmetic
    allowed = None if isinstance(published, str) else tolerance.around(published)
    return Row(table, row, quantity, published, computed, verdict, reason, allowed)


def count_verdicts(rows: Iterable[Row]) -> dict[Verdict, int]:
    verdicts = [row.verdict for row in rows]
    return {verdict: verdicts.count(verdict) for verdict in VERDICTS}

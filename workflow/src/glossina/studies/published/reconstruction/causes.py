"""Why a rebuilt cell misses. Each cause was traced by changing one thing, as docs/published.md reports."""

import re
from dataclasses import replace

from glossina.studies.published.reconstruction.cells import RebuiltCell
from glossina.studies.verdicts import UNEXPLAINED

_ENDED_EARLY = (
    "No case record keeps the infection going until the present, so transmission has ended by 2023 in more of our "
    "runs than the paper's 2.5%. Those runs stop their activities at once, and gain nothing from vector control."
)
_CONTROL_LASTS = (
    "This is a small difference between large costs, and the paper's vector control lasts almost a year longer than "
    "ours. Waiting four quiet years before stopping, in place of three, takes ours past the printed value."
)
_CLINICS = (
    "The paper keeps all three clinics for about four years longer than its rule of five quiet years gives; with "
    "nine, all six of these costs agree. Runs that end too early explain under half of the gap."
)
_DISABILITY = (
    "Across the strategies, years with disability lie on a line with deaths. At no deaths the paper's line leaves 2 "
    "years and ours -1, a gap that weighs most where deaths are fewest. The paper does not say what those years are."
)
_TWINS = (
    "The targeted and full plans reach the same cases. Ours share their random numbers, so the dearer one never wins. "
    "The paper's differ by chance, by at most 7 DALYs in 160,000 or more, which lets it win some runs."
)
_COVERAGE = (
    "Deaths alone cannot tell a plan's coverage from the zone's past screening, which is not printed. With a quarter "
    "of the assumed screening and a coverage of 0.75, the deaths are the same and these years agree."
)
_NEAR_TIE = (
    "The paper's ICER for full control, 524, is within 5% of this threshold. Ours falls on either side of it with "
    "other random numbers."
)
_ON_THE_EDGE = "Ours is at the edge of the tolerance, and falls on either side of it with other random numbers."
_CAUSES = (
    ("DRC Table 24", "ps_cost", _CLINICS),
    ("DRC Table 24", "yld", _DISABILITY),
    ("DRC Table 24", "total_cost", f"{_ENDED_EARLY} The paper also keeps its clinics for longer."),
    ("DRC Table 24", "as_cost|vc_cost|probability_optimal", _ENDED_EARLY),
    ("DRC Table 24", ".*cost_difference|icer", _CONTROL_LASTS),
    ("DRC Table 24", "treatment_cost", _ON_THE_EDGE),
    ("DRC Table 26", "optimal_strategy_at_500", _NEAR_TIE),
    ("DRC Table 25", "icer|probability_optimal", _TWINS),
    ("DRC Table 27", "probability_optimal", _TWINS),
    ("DRC Table 27", "eot_year", _COVERAGE),
)


def explained(cell: RebuiltCell, noisy: bool) -> RebuiltCell:
    """`noisy` says that there were fewer draws than the causes were traced with."""
    if cell.verdict == "agrees":
        return cell
    known = (text for table, quantity, text in _CAUSES if table == cell.table and re.match(quantity, cell.quantity))
    cause = next(known, "projection.draws is below its default, so this may be chance." if noisy else UNEXPLAINED)
    return replace(cell, reason=f"{cause} {cell.reason}".strip())

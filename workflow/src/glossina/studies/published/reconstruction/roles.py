"""Which cells are fitted, which only follow from those, and which are predicted.

These rules and `fitted_cells.csv` were fixed before any prediction was seen. Adding to either would spoil the test.
"""

from dataclasses import dataclass
from typing import Literal

from glossina.studies.published.results import ResultTable

Role = Literal["fitted", "derived", "predicted"]
MOST_FITTED = 15
_USES = {
    "parameters": "Sets the transmission parameters.",
    "spread": "Sets how uncertain the level of infection is.",
    "coverage": "The preset's case coverage is back-calculated from it.",
    "fexinidazole_price": "The preset's price of fexinidazole is back-calculated from it.",
    "years_lost_per_death": "The preset's years lost by a death are back-calculated from it.",
}
_COSTS = ("as_cost_thousand_usd", "ps_cost_thousand_usd", "vc_cost_thousand_usd", "treatment_cost_thousand_usd")
_DIFFERENCES = ("dalys_averted", "cost_difference_thousand_usd")
_DISCOUNTED = ("discounted_dalys_averted", "discounted_cost_difference_usd")
_OF_CASES = ("deaths_detected", "treatment_cost_thousand_usd")
_OF_DEATHS = ("deaths_undetected", "yll_years", "dalys", "dalys_averted")


@dataclass(frozen=True)
class FittedCell:
    strategy: str
    quantity: str
    statistic: str
    sets: str
    """What is taken from it: `parameters`, their `spread`, or a value of the preset."""
    printed: float

    @property
    def use(self) -> str:
        return _USES[self.sets]

    @property
    def sets_preset(self) -> bool:
        return self.sets not in ("parameters", "spread")


def fitted_cells(table: ResultTable) -> list[FittedCell]:
    from glossina.studies.published.cells import lines  # Keeps pandas out of the Snakefile's start-up.

    printed = {(line["strategy"], line["quantity"]): line for line in table.lines}
    return [
        FittedCell(strategy, quantity, statistic, sets, float(printed[strategy, quantity][statistic]))
        for title, strategy, quantity, statistic, sets in (line.values() for line in lines("fitted_cells"))
        if title == table.title
    ]


class Roles:
    def __init__(self, table: ResultTable) -> None:
        self._table = table
        self._fitted = {(cell.strategy, cell.quantity) for cell in fitted_cells(table)}

    def of(self, strategy: str, quantity: str) -> Role:
        """The role of a mean, probability, status or ICER."""
        if (strategy, quantity) in self._fitted:
            return "fitted"
        return "derived" if self.why_derived(strategy, quantity) else "predicted"

    def why_derived(self, strategy: str, quantity: str) -> str:
        """Why the cell is no test of the model. Empty if it is one."""
        cases = (strategy, "cases_reported") in self._fitted
        deaths = any((strategy, each) in self._fitted for each in _OF_DEATHS)
        restart = self._table.comparator == "no_activity"
        if self._is_zero(strategy, quantity):
            return "Zero by definition."
        if (cases and quantity in _OF_CASES) or (deaths and quantity in _OF_DEATHS):
            return "Follows from fitted cells."
        if deaths and quantity == "cases_total" and (cases or strategy == "no_activity"):
            return "A sum of fitted cells."
        if restart and self._never_stops(strategy, quantity):
            return "Seventeen times the cost of a year, which needs no transmission model."
        if restart and quantity == "cost_difference_thousand_usd":
            return "Repeats the total cost."
        if quantity == "total_cost_thousand_usd" and all(self.of(strategy, each) != "predicted" for each in _COSTS):
            return "A sum of fitted and derived cells."
        return ""

    def _is_zero(self, strategy: str, quantity: str) -> bool:
        idle = strategy == "no_activity"
        lacks = {
            "as_cost_thousand_usd": "_as" not in strategy,
            "ps_cost_thousand_usd": idle or strategy.endswith("no_ps"),
            "vc_cost_thousand_usd": "_vc" not in strategy,
            **dict.fromkeys(("cases_reported", *_OF_CASES), idle),
            **dict.fromkeys((*_DIFFERENCES, *_DISCOUNTED), strategy == self._table.comparator),
        }
        return lacks.get(quantity, False)

    def _never_stops(self, strategy: str, quantity: str) -> bool:
        unending = "_vc" not in strategy or self._table.zone == "Doruma"
        return quantity == "ps_cost_thousand_usd" or (unending and quantity in _COSTS[:3])

"""Decision analysis of costs, DALYs and elimination. Knows no disease. docs/decisions.md explains each name."""

from glossina.decision._acceptability import acceptability
from glossina.decision._benefit import expected_loss, net_benefit, nmeb
from glossina.decision._budget import budget_frontier, optimise_budget
from glossina.decision._icer import icer_table
from glossina.decision._information import evpi, evppi, evsi_regression
from glossina.decision._matching import evsi_moment_matching
from glossina.decision._posterior import evsi_nested
from glossina.decision._premium import elimination_premium
from glossina.decision._sampling import net_benefit_of_sampling
from glossina.decision._transport import classification_accuracy_change, evsi_transport

__all__ = [
    "acceptability",
    "budget_frontier",
    "classification_accuracy_change",
    "elimination_premium",
    "evpi",
    "evppi",
    "evsi_moment_matching",
    "evsi_nested",
    "evsi_regression",
    "evsi_transport",
    "expected_loss",
    "icer_table",
    "net_benefit",
    "net_benefit_of_sampling",
    "nmeb",
    "optimise_budget",
]

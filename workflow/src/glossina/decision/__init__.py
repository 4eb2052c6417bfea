"""Decision analysis of costs, DALYs and elimination. Knows no disease. docs/decisions.md explains each name."""

from glossina.decision.benefit import expected_loss, net_benefit, nmeb
from glossina.decision.budget import budget_frontier, optimise_budget
from glossina.decision.curves import acceptability
from glossina.decision.icer import icer_table
from glossina.decision.information import evpi, evppi, evsi_regression
from glossina.decision.matching import evsi_moment_matching
from glossina.decision.posterior import evsi_nested
from glossina.decision.premium import elimination_premium
from glossina.decision.sampling import net_benefit_of_sampling
from glossina.decision.transport import classification_accuracy_change, evsi_transport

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

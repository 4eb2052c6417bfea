"""Each zone's recommendation and its cautions; totals, budgets and the value of information."""

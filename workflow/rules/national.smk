# Totals, budgets and the value of information.

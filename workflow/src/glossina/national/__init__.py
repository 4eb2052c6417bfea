"""Totals, budgets and the value of information, over zones. Private."""

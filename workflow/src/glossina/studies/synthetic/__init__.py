"""Synthetic annual data with the totals and the flaws of the HAT Atlas. No basis for policy."""

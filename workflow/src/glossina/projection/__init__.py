"""Strategies, their cessation, and stochastic runs of the ensemble of variants."""

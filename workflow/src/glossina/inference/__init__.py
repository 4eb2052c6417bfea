"""Sampling and evidence for any PyMC model of continuous variables. Knows no disease."""

"""A zone's priors and likelihood as one PyMC model, and its fit."""

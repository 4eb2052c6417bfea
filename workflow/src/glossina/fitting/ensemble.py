"""Weighing the variants by their evidence."""

import math
from collections.abc import Mapping

_JEFFREYS = ((2.0, "decisive"), (1.5, "very strong"), (1.0, "strong"), (0.5, "substantial"), (0.0, "weak"))


def ensemble_weights(log_evidence: Mapping[str, float]) -> dict[str, float]:
    largest = max(log_evidence.values())
    relative = {variant: math.exp(value - largest) for variant, value in log_evidence.items()}
    return {variant: value / sum(relative.values()) for variant, value in relative.items()}


def support(log_evidence: Mapping[str, float]) -> str:
    """Jeffreys' label for the Bayes factor, as "strong for humans". Empty where there is nothing to compare."""
    return " for ".join(jeffreys(log_evidence)) if len(log_evidence) > 1 else ""


def jeffreys(log_evidence: Mapping[str, float]) -> tuple[str, str]:
    """The strength of the support, and the variant that has it."""
    best, other, *_ = sorted(log_evidence, key=lambda variant: -log_evidence[variant])
    powers_of_ten = (log_evidence[best] - log_evidence[other]) / math.log(10)
    return next(label for least, label in _JEFFREYS if powers_of_ten >= least), best

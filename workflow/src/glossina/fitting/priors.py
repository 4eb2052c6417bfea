"""From draws of the priors to the model's parameters."""

from collections.abc import Mapping
from typing import Any

from glossina.transmission.settings import TransmissionSettings


def to_parameters(drawn: Mapping[str, Any], fixed: TransmissionSettings) -> dict[str, Any]:
    """Works on numbers, arrays and PyTensor variables alike."""
    parameters = dict(drawn)
    parameters["gamma_pre"] = drawn["gamma_post"] * (1 - drawn["u"] * parameters.pop("b_gamma_pre"))
    if "f_A_share" in parameters:
        parameters["f_A"] = (1 - fixed.f_H) * parameters.pop("f_A_share")
    return parameters

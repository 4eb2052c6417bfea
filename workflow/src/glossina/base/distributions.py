"""Uncertain inputs as the config states them: a number, or `offset + multiplier x draw`."""

import math
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import AfterValidator, BeforeValidator, model_validator

from glossina.base.types import Floats, Number, Positive, Record


class Distribution(Record):
    distribution: Literal["fixed", "beta", "gamma", "exponential", "normal", "uniform"]
    value: Number | None = None
    alpha: Positive | None = None
    beta: Positive | None = None
    shape: Positive | None = None
    scale: Positive | None = None
    rate: Positive | None = None
    mean: Number | None = None
    sd: Positive | None = None
    lower: Number | None = None
    upper: Number | None = None
    offset: Number = 0
    multiplier: Positive = 1

    @model_validator(mode="after")
    def _has_its_arguments(self) -> Self:
        given = set(self.arguments)
        forms = _ARGUMENTS[self.distribution]
        if given not in [set(form) for form in forms]:
            wanted = ", or ".join(" and ".join(form) for form in forms)
            raise ValueError(f"expected {wanted} for a {self.distribution} distribution")
        if self.lower is not None and self.upper is not None and self.lower >= self.upper:
            raise ValueError("expected lower below upper")
        return self

    @property
    def arguments(self) -> dict[str, float]:
        return self.model_dump(exclude={"distribution", "offset", "multiplier"}, exclude_none=True)

    @property
    def gamma_shape_and_scale(self) -> tuple[float, float]:
        given = self.arguments
        if "mean" in given:
            return (given["mean"] / given["sd"]) ** 2, given["sd"] ** 2 / given["mean"]
        return given["shape"], given["scale"]

    @property
    def support(self) -> tuple[float, float]:
        given = self.arguments
        match self.distribution:
            case "fixed":
                ends = given["value"], given["value"]
            case "beta":
                ends = 0, 1
            case "uniform":
                ends = given["lower"], given["upper"]
            case "normal":
                # Beyond this no analysis of a practical size draws a value.
                ends = given["mean"] - 5 * given["sd"], given["mean"] + 5 * given["sd"]
            case _:
                ends = 0, math.inf
        return self.offset + self.multiplier * ends[0], self.offset + self.multiplier * ends[1]

    def quantile(self, probability: Floats) -> Floats:
        from scipy import special  # Kept out of the Snakefile's start-up.

        given = self.arguments
        match self.distribution:
            case "fixed":
                draw = np.full(np.shape(probability), given["value"])
            case "beta":
                draw = special.betaincinv(given["alpha"], given["beta"], probability)
            case "gamma":
                shape, scale = self.gamma_shape_and_scale
                draw = scale * special.gammaincinv(shape, probability)
            case "exponential":
                draw = -np.log1p(-probability) / given["rate"]
            case "normal":
                draw = given["mean"] + given["sd"] * special.ndtri(probability)
            case "uniform":
                draw = given["lower"] + (given["upper"] - given["lower"]) * probability
        return self.offset + self.multiplier * draw


_ARGUMENTS: dict[str, list[tuple[str, ...]]] = {
    "fixed": [("value",)],
    "beta": [("alpha", "beta")],
    "gamma": [("shape", "scale"), ("mean", "sd")],
    "exponential": [("rate",)],
    "normal": [("mean", "sd")],
    "uniform": [("lower", "upper")],
}


def _number_is_fixed(value: Any) -> Any:
    # YAML reads 1e-4, which has no decimal point, as text.
    if isinstance(value, int | float | str) and not isinstance(value, bool):
        try:
            return {"distribution": "fixed", "value": float(value)}
        except ValueError:
            raise ValueError("expected a number or a distribution") from None
    return value


def _within(lowest: float, highest: float = math.inf, *, strictly: bool = False) -> AfterValidator:
    def check(uncertain: Distribution) -> Distribution:
        if uncertain.distribution == "gamma" and uncertain.mean is not None and uncertain.mean <= 0:
            raise ValueError("expected a mean above 0 for a gamma distribution")
        low, high = uncertain.support
        on_an_end = uncertain.distribution == "fixed" and low in (lowest, highest)
        if low < lowest or high > highest + 1e-12 or (strictly and on_an_end):
            if highest == math.inf:
                raise ValueError(f"expected values {'above' if strictly else 'of at least'} {lowest:g}")
            raise ValueError(f"expected values between {lowest:g} and {highest:g}")
        return uncertain

    return AfterValidator(check)


_Uncertain = Annotated[Distribution, BeforeValidator(_number_is_fixed)]
UncertainAmount = Annotated[_Uncertain, _within(0)]
UncertainPositive = Annotated[_Uncertain, _within(0, strictly=True)]
UncertainShare = Annotated[_Uncertain, _within(0, 1)]
UncertainOpenShare = Annotated[_Uncertain, _within(0, 1, strictly=True)]
UncertainAboveOne = Annotated[_Uncertain, _within(1, strictly=True)]

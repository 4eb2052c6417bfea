"""The variants of the model, each of which is fitted and weighed by its evidence."""

from typing import Literal, get_args

Variant = Literal["humans", "animals"]
VARIANTS: tuple[Variant, ...] = get_args(Variant)
OWN_PRIORS: dict[Variant, tuple[str, ...]] = {"humans": (), "animals": ("f_A_share", "k_A")}
"""What each variant fits besides the parameters that all share."""

"""Cost-effectiveness of strategies to eliminate sleeping sickness. docs/python.md lists the public names."""

from pathlib import Path
from typing import TYPE_CHECKING, Literal

from glossina.base.bundled import ROOT, VERSION

if TYPE_CHECKING:
    import pymc as pm

    from glossina.analysis.notebook import Analysis

__version__ = VERSION
__all__ = ["Analysis", "snakefile", "zone_model"]


def __getattr__(name: str) -> "type[Analysis]":
    # Only when asked for, so that a command or a Snakefile does not wait for xarray.
    if name != "Analysis":
        raise AttributeError(f"module 'glossina' has no attribute {name!r}")
    from glossina.analysis.notebook import Analysis

    return Analysis


def snakefile() -> str:
    """The path of the workflow, for an analysis folder's Snakefile to include."""
    return str(ROOT / "Snakefile")


def zone_model(zone: str, variant: Literal["humans", "animals"] = "humans", *, folder: str | Path = ".") -> "pm.Model":
    """The PyMC model that the workflow fits to a zone, with the config and data of the analysis in `folder`."""
    from glossina.analysis.standalone import standalone_analysis
    from glossina.base.errors import InputError
    from glossina.fitting.model import build_model
    from glossina.transmission.variants import VARIANTS

    (plan,) = standalone_analysis(Path(folder), {"zones": [zone]}).zones.values()
    if variant not in VARIANTS:
        raise InputError(f'variant is "{variant}"; expected humans or animals.')
    if reason := plan.fit.why_not_fitted(variant):
        raise InputError(f"{plan.zone.zone} cannot be fitted: {reason}.")
    return build_model(plan.fit, variant)

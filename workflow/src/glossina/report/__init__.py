"""Figures for a paper, as plain functions of the cubes. docs/report.md shows how to call them."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from glossina.report.country_figures import budget_figure, past_figure, totals_figure
    from glossina.report.decision_figures import decision_figure
    from glossina.report.map_figures import map_figure
    from glossina.report.zone_figures import fit_figure, projection_figure

__all__ = [
    "budget_figure",
    "decision_figure",
    "fit_figure",
    "map_figure",
    "past_figure",
    "projection_figure",
    "totals_figure",
]
_MODULES = ("country_figures", "decision_figures", "map_figures", "zone_figures")


def __getattr__(name: str) -> Any:
    # Every command reads this package's settings, and should not wait for Matplotlib.
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    modules = (import_module(f"{__name__}.{module}") for module in _MODULES)
    return next(getattr(module, name) for module in modules if hasattr(module, name))

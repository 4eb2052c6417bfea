"""What a projection is asked to do. Apart from the kernels, so that the Snakefile need not load them."""

from glossina._base.types import Count, Record
from glossina.fitting._data import FitInputs
from glossina.projection._settings import ProjectionSettings
from glossina.projection._strategies import Strategy


class ProjectionInputs(Record):
    """Everything that a zone's projection depends on, besides its posteriors."""

    fit: FitInputs
    mean_screened: Count
    """Each year between the end of the data and the present."""
    strategies: tuple[Strategy, ...]
    settings: ProjectionSettings

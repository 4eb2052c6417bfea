"""What a projection is asked to do. Apart from the kernels, so that the Snakefile need not load them."""

from glossina.base.types import Count, Record
from glossina.fitting.data import FitInputs
from glossina.projection.coverage import Coverage
from glossina.projection.settings import ProjectionSettings
from glossina.projection.strategies import Strategy


class ProjectionInputs(Record):
    """Everything that a zone's projection depends on, besides its posteriors."""

    fit: FitInputs
    mean_screened: Count
    """Each year between the end of the data and the present."""
    strategies: tuple[Strategy, ...]
    coverage: Coverage = Coverage()
    settings: ProjectionSettings

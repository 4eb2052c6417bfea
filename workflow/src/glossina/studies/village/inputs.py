"""All that each stage of the village study depends on."""

from glossina.base.types import Record
from glossina.studies.village.settings import Calibration, Course, Grid, Search, Valuation, Values, Village
from glossina.transmission.settings import TransmissionSettings


class Setting(Record):
    village: Village
    course: Course
    transmission: TransmissionSettings


class ParameterInputs(Record):
    values: Values
    calibration: Calibration
    paper: Setting
    valuation: Valuation
    """The paper's, so that the user's prices and weights never move R0."""


class GridInputs(Record):
    setting: Setting
    grid: Grid
    search: Search
    valuation: Valuation
    """The paper's, so that a new price needs no new run."""


class ShortlistInputs(Record):
    setting: Setting
    shortlist: Grid
    runs: int

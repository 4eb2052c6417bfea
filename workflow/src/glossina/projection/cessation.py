"""When each run's activities stop and restart, from the cases that it reports."""

import numpy as np

from glossina.base.types import Array
from glossina.projection.settings import CessationSettings


def quiet_years_after(quiet: Array, reported: Array, looked: Array | bool) -> Array:
    """Years in a row without a case. A year in which nobody looked neither counts nor breaks the row."""
    return np.where(reported > 0, 0, quiet + looked)


class Cessation:
    """The state of the stopping rules in every run, from the present on."""

    def __init__(self, quiet: Array, settings: CessationSettings, intensified: bool, had_vector_control: bool) -> None:
        self._settings = settings
        self._quiet = quiet
        # Both steps of stopping lie in the future, however long a zone has been quiet.
        self._passive_quiet = np.minimum(quiet, settings.screening_quiet_years)
        self._screening_quiet = np.minimum(
            quiet, settings.screening_quiet_years - intensified * settings.intensified_least_years
        )
        self._control_years_left = (
            settings.vector_control_least_years_existing if had_vector_control else settings.vector_control_least_years
        )
        self.vector_control = np.ones(len(quiet), bool)

    @property
    def screening(self) -> Array:
        """Any case starts the count again, which is reactive screening."""
        pause_from = self._settings.screening_quiet_years
        if self._settings.screening_pause_years is None:
            return self._screening_quiet < pause_from
        last_round = pause_from + self._settings.screening_pause_years
        return (self._screening_quiet < pause_from) | (self._screening_quiet == last_round)

    @property
    def all_clinics(self) -> Array:
        return self._passive_quiet < (self._settings.passive_quiet_years or np.inf)

    def end_year(self, reported: Array, looked: Array | bool) -> None:
        self._quiet = quiet_years_after(self._quiet, reported, looked)
        self._passive_quiet = quiet_years_after(self._passive_quiet, reported, looked)
        # The pause passes whether or not anybody looks.
        self._screening_quiet = quiet_years_after(self._screening_quiet, reported, True)
        self._control_years_left -= 1
        if self._control_years_left <= 0:
            self.vector_control = self.vector_control & (self._quiet < self._settings.vector_control_quiet_years)

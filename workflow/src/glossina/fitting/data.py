"""What the fit makes of a zone's yearly counts."""

import numpy as np

from glossina.base.types import Array, Floats, Positive, Record
from glossina.fitting.settings import FitSettings
from glossina.transmission.history import History
from glossina.transmission.settings import TransmissionSettings, VectorControl
from glossina.transmission.variants import VARIANTS, Variant
from glossina.zones.annual_data import AnnualData


class FitInputs(Record):
    """Everything that a zone's fit depends on."""

    zone: str
    population: Positive
    """In the reference year."""
    data: AnnualData
    vector_control: VectorControl | None
    transmission: TransmissionSettings
    settings: FitSettings

    @property
    def history(self) -> History:
        return History(self.transmission, self.population, self._activities_start, self.vector_control)

    @property
    def _activities_start(self) -> int:
        if self.transmission.activities_start is not None:
            return self.transmission.activities_start
        first_case = int(np.argmax(self.data.active + self.data.passive > 0))
        silent = np.flatnonzero(self.data.recorded("passive")[:first_case])
        if not len(silent):
            return min(self.transmission.early_start, self.data.first_year)
        return self.data.first_year + int(silent[-1]) + 1

    @property
    def screened(self) -> Floats:
        """NaN where the number is missing or cannot be right."""
        recorded, cases = np.array(self.data.screened, float), self.data.active
        too_few = (cases > self.settings.implausible_prevalence * recorded) | (
            (cases > 0) & (recorded <= self.settings.implausible_screened)
        )
        return np.where(too_few, np.nan, recorded)

    @property
    def active_years(self) -> Array:
        """Which years' active screening enters the likelihood."""
        return self._started & self._surveyed

    @property
    def _started(self) -> Array:
        return np.array(self.data.years) >= self.history.activities_start

    @property
    def _surveyed(self) -> Array:
        return ((self.screened > 0) | (self.data.active > 0)) & self.data.recorded("active")

    @property
    def passive_years(self) -> Array:
        return self.history.has_passive_screening(np.array(self.data.years)) & self.data.recorded("passive")

    @property
    def inferred_years(self) -> Array:
        """Which years have their number screened as a parameter."""
        # Where the cases are unrecorded too, the years around are all that there is to go on.
        usual = self.expected_negative_tests(np.ones(len(self.screened), bool)) >= 1
        return (self.active_years | (self._started & ~self.data.recorded("active") & usual)) & np.isnan(self.screened)

    def expected_negative_tests(self, years: Array) -> Floats:
        """For the marked years: the other years' numbers screened, averaged with weights exp(-years apart)."""
        screened, index = self.screened, np.arange(len(self.screened))
        weights = np.exp(-np.abs(index[years, None] - index)) * ~np.isnan(screened)
        nearby = weights @ np.nan_to_num(screened) / np.maximum(weights.sum(axis=1), 1e-300)
        # Without screening nearby, the mean would assert the very prevalence that was rejected as implausible.
        return np.maximum(nearby, self.data.active[years] * (1 / self.settings.implausible_prevalence - 1))

    @property
    def cases_left_out(self) -> int:
        return int(self.data.active[~self.active_years].sum() + self.data.passive[~self.passive_years].sum())

    @property
    def last_passive_case(self) -> int | None:
        """The last year with proof of infection: an active case may be a false positive."""
        return max(
            (year for year, cases in zip(self.data.years, self.data.passive, strict=True) if cases), default=None
        )

    @property
    def variants(self) -> tuple[Variant, ...]:
        """Those asked for that the data can support."""
        return tuple(name for name in VARIANTS if name in self.settings.variants and not self.why_not_fitted(name))

    @property
    def data_points(self) -> int:
        return int(self._surveyed.sum() + ((self.data.passive > 0) & self.data.recorded("passive")).sum())

    def why_not_fitted(self, variant: Variant) -> str:
        needed = self.settings.least_data_points[variant]
        if self.data_points < needed:
            return f"{self.data_points} of the {needed} data points needed (fit.least_data_points.{variant})"
        if self.cases_left_out == self.data.active.sum() + self.data.passive.sum():
            return "no case in the years that are fitted"
        return ""

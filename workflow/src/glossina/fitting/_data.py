"""A zone's yearly data, and what the fit makes of them."""

import numpy as np

from glossina._base.types import Array, Count, Floats, Positive, Record, Year
from glossina.fitting._settings import VARIANTS, FitSettings, Variant
from glossina.transmission._history import History
from glossina.transmission._settings import TransmissionSettings, VectorControl

COUNTS = ("active_1", "active_2", "active_unknown", "passive_1", "passive_2", "passive_unknown")


class AnnualData(Record):
    """One value for each year of the data period."""

    first_year: Year
    screened: tuple[Count | None, ...]
    active_1: tuple[Count, ...]
    active_2: tuple[Count, ...]
    active_unknown: tuple[Count, ...]
    passive_1: tuple[Count, ...]
    passive_2: tuple[Count, ...]
    passive_unknown: tuple[Count, ...]

    @property
    def years(self) -> range:
        return range(self.first_year, self.first_year + len(self.screened))

    @property
    def active(self) -> Array:
        return np.sum([self.active_1, self.active_2, self.active_unknown], axis=0)

    @property
    def passive(self) -> Array:
        return np.sum([self.passive_1, self.passive_2, self.passive_unknown], axis=0)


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
        if first_case == 0:
            return min(self.transmission.early_start, self.data.first_year)
        return self.data.first_year + first_case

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
        started = np.array(self.data.years) >= self.history.activities_start
        return started & ((self.screened > 0) | (self.data.active > 0))

    @property
    def passive_years(self) -> Array:
        return self.history.has_passive_screening(np.array(self.data.years))

    @property
    def inferred_years(self) -> Array:
        """Which years have their number screened as a parameter."""
        return self.active_years & np.isnan(self.screened)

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

    def why_not_fitted(self, variant: Variant) -> str:
        points = int(((self.screened > 0) | (self.data.active > 0)).sum() + (self.data.passive > 0).sum())
        needed = getattr(self.settings.least_data_points, variant)
        if points < needed:
            return f"{points} of the {needed} data points needed"
        if self.cases_left_out == self.data.active.sum() + self.data.passive.sum():
            return "no case in the years that are fitted"
        return ""

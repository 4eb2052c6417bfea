"""What a zone's record says of a run: the density of the real counts, given what truly happened in the run."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import xlogy

from glossina.base.types import Floats
from glossina.fitting.data import FitInputs
from glossina.transmission.noise import beta_binomial_log_density
from glossina.transmission.stochastic import YearEvents


@dataclass(frozen=True)
class RecentRecord:
    """The latest years of a zone's record. Counts that the fit leaves out are left out here too."""

    fit: FitInputs
    length: int

    @cached_property
    def years(self) -> range:
        """The last `length` years in which anybody looked, and back to the last passive case if that is earlier."""
        all_years = self.fit.data.years
        looked = np.array(all_years)[self.fit.active_years | self.fit.passive_years]
        first = int(looked[-self.length :].min(initial=all_years[-1]))
        return range(min(first, self.fit.last_passive_case or first), all_years.stop)

    def log_density(self, year: int, events: YearEvents, screened: Floats, attending: Floats) -> Floats:
        """For each run. `screened` is the real head count, and `attending` the same in the model's population."""
        fit, data, at = self.fit, self.fit.data, year - self.fit.data.first_year
        density = np.zeros(len(events.deaths))
        if year not in self.years:
            return density
        if fit.active_years[at]:
            stage_1 = events.active_1 + events.false_positives
            found = stage_1 + events.active_2
            chance = found / np.maximum(attending, 1e-9)
            density += beta_binomial_log_density(
                data.active[at], screened, chance, fit.transmission.overdispersion_active
            )
            if staged := data.active_1[at] + data.active_2[at]:
                # Of the stages, only whether there was a stage 2 case is used: it cannot be a false positive.
                all_stage_1 = (stage_1 / np.maximum(found, 1)) ** staged
                density += xlogy(1, 1 - all_stage_1 if data.active_2[at] else all_stage_1)
        if fit.passive_years[at]:
            people = np.round(fit.population * fit.history.growth(year))
            chance = (events.passive_1 + events.passive_2) / fit.population
            density += beta_binomial_log_density(
                data.passive[at], people, chance, fit.transmission.overdispersion_passive
            )
        return density

"""The years of life that a death loses."""

import math

import numpy as np

from glossina.base.types import Floats
from glossina.economics.settings import EconomicsSettings


def remaining_years(age: Floats, settings: EconomicsSettings) -> Floats:
    if settings.years_lost_per_death is not None:
        return np.full_like(age, settings.years_lost_per_death)
    ages = sorted(settings.life_table)
    return np.interp(age, ages, [settings.life_table[each] for each in ages])


def discounted_years(years: Floats, rate: float) -> Floats:
    """Each lost year is discounted to the year of death."""
    force = math.log1p(rate)
    return -np.expm1(-force * years) / force if rate else years

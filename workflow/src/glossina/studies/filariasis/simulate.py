"""Every strategy on a batch of populations. It keeps quantities and no money, so a new price needs no new run."""

import numpy as np
import xarray as xr

from glossina.base.random import Streams
from glossina.studies.filariasis.baseline import baseline_in
from glossina.studies.filariasis.kernel import YEARLY
from glossina.studies.filariasis.programme import Course, courses_of, first_rounds, follow
from glossina.studies.filariasis.settings import Batch, Programme

RULE = ("survey_age", "sample_size", "threshold")
STRATEGY = ("coverage", *RULE)
_OF_POPULATION = ("bite_aggregation", "vector_host_ratio", "adherence_correlation", "baseline_prevalence", "draws")
_OF_COURSE = ("rounds", "surveys", "path", "stopped", "discounted_rounds", "discounted_surveys")
_OF_FUTURE = ("final_mf", "final_antigen", "lymphoedema_years_averted", "hydrocele_years_averted")
_SMALL_COUNTS = ("rounds", "surveys", "path", "stopped")
_CASES = [YEARLY.index("lymphoedema"), YEARLY.index("hydrocele")]


def simulate(batch: Batch, streams: Streams) -> xr.Dataset:
    """A population's results depend on its band and number, and not on the batch that it is in."""
    model, programme, numbers = batch.model, batch.programme, np.arange(batch.first, batch.last + 1)
    discount = (1 + batch.discount_rate) ** -(np.arange(12 * model.horizon_years + 1) / 12)
    by_month, by_year = discount.tolist(), discount[::12] * np.r_[0.5, np.ones(model.horizon_years - 1), 0.5]
    levels = programme.coverages, programme.survey_ages, programme.sample_sizes, programme.thresholds
    grid, rules = tuple(map(len, levels)), len(courses_of(programme))

    drawn = np.empty((len(numbers), len(_OF_POPULATION)))
    outcomes = np.empty((len(numbers), grid[0], rules, len(_OF_COURSE + _OF_FUTURE)), np.float32)
    first_survey = np.empty((len(numbers), *grid[:2], 2), np.int32)
    yearly = np.zeros((grid[0], rules, model.horizon_years + 1, len(YEARLY)), np.int64)
    for row, number in enumerate(numbers):
        start = baseline_in(batch.band, model, streams.under("filariasis", batch.band.label, int(number)))
        start.population.advance(0)
        parameters = start.bite_aggregation, start.vector_host_ratio, start.adherence_correlation
        drawn[row] = *parameters, start.prevalence, start.draws
        for column, coverage in enumerate(programme.coverages):
            adherence = start.population.adherence(coverage, start.adherence_correlation)
            courses = courses_of(programme)
            stem = first_rounds(start.population, adherence, courses, programme)
            first_survey[row, column] = [stem.tested(age, programme.test) for age in programme.survey_ages]
            for future, members in follow(stem, adherence, courses, programme):
                averted = by_year @ (future.yearly[0, _CASES] - future.yearly[:, _CASES])
                final = future.prevalence(0, "mf"), future.prevalence(0, "antigen")
                outcomes[row, column, members, len(_OF_COURSE) :] = *final, *averted
                yearly[column, members] += future.yearly
            outcomes[row, column, :, : len(_OF_COURSE)] = [_tally(each, programme, by_month) for each in courses]

    cube = xr.Dataset(coords={"population": numbers, **dict(zip(STRATEGY, map(list, levels), strict=True))})
    cube.coords["year"] = np.arange(model.horizon_years + 1)
    for name, parameter in zip(_OF_POPULATION, drawn.T, strict=True):
        cube[name] = "population", parameter
    for name, values in zip(_OF_COURSE + _OF_FUTURE, np.moveaxis(outcomes, -1, 0), strict=True):
        values = values.reshape(-1, *grid)
        cube[name] = ("population", *STRATEGY), values.astype(np.int16) if name in _SMALL_COUNTS else values
    for index, name in enumerate(("first_survey_group", "first_survey_positive")):
        cube[name] = ("population", "coverage", "survey_age"), first_survey[..., index]
    for index, name in enumerate(YEARLY):
        cube[f"total_{name}"] = (*STRATEGY, "year"), yearly[..., index].reshape(*grid, -1)
    return cube


def _tally(course: Course, programme: Programme, discount: list[float]) -> tuple[float, ...]:
    discounted = (sum([discount[month] for month in months]) for months in (course.rounds, course.surveys))
    return len(course.rounds), len(course.surveys), course.path, course.passes == programme.passes, *discounted


def joined(batches: list[xr.Dataset]) -> xr.Dataset:
    """One band's batches as one."""
    totals = [f"total_{name}" for name in YEARLY]
    runs = xr.concat([batch.drop_vars(totals) for batch in batches], "population").sortby("population")
    return runs.assign(xr.concat([batch[totals] for batch in batches], "batch").sum("batch")).drop_attrs()

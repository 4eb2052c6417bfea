"""Treat, survey, stop and restart: every stopping rule on one population."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import product

import numpy as np

from glossina.base.types import Floats
from glossina.studies.filariasis.population import Population
from glossina.studies.filariasis.settings import Programme

PATHS = ("never_failed", "extended", "restarted")


@dataclass(slots=True)
class Course:
    """One stopping rule, and what it has led to so far."""

    survey_age: int
    sample_size: int
    threshold: float
    rounds_left: int
    due: float = 0
    """The month of the next round, or of the next survey once no round is left. Infinite after the last pass."""
    passes: int = 0
    path: int = 0
    """An index into `PATHS`."""
    rounds: list[int] = field(default_factory=list)
    surveys: list[int] = field(default_factory=list)

    def treated(self, month: int, programme: Programme) -> None:
        self.rounds.append(month)
        self.rounds_left -= 1
        self.due = month + (12 if self.rounds_left else programme.months_to_survey)

    def surveyed(self, month: int, prevalence: float, programme: Programme) -> None:
        self.surveys.append(month)
        if prevalence < self.threshold:
            self.passes += 1
            self.due = month + 12 * programme.years_between_surveys if self.passes < programme.passes else math.inf
        else:
            self.path = max(self.path, PATHS.index("restarted" if self.passes else "extended"))
            self.passes, self.rounds_left, self.due = 0, programme.extra_rounds, 12 * math.ceil(month / 12)


def courses_of(programme: Programme) -> list[Course]:
    """In the order of (survey age, sample size, threshold)."""
    rules = product(programme.survey_ages, programme.sample_sizes, programme.thresholds)
    return [Course(*rule, rounds_left=programme.first_rounds) for rule in rules]


def first_rounds(
    population: Population, adherence: Floats, courses: Sequence[Course], programme: Programme
) -> Population:
    """The stem that all courses share: a copy of the population, on the day of the first survey."""
    stem = population.copy()
    for month in range(0, 12 * programme.first_rounds, 12):
        stem.advance(month)
        stem.treat(adherence)
        for course in courses:
            course.treated(month, programme)
    stem.advance(programme.first_survey_month)
    return stem


def follow(
    population: Population, adherence: Floats, courses: Sequence[Course], programme: Programme
) -> Iterator[tuple[Population, list[int]]]:
    """Yields each distinct future at the horizon, with the indices of the courses that led to it.

    A survey changes nobody, so courses share one population until they disagree about a round.
    """
    horizon, sizes = 12 * population.model.horizon_years, np.array(programme.sample_sizes)
    column = {size: index for index, size in enumerate(programme.sample_sizes)}
    branches = [(population.copy(), list(range(len(courses))))]
    while branches:
        branch, members = branches.pop()
        while (due := min([courses[member].due for member in members])) < horizon:
            month = int(due)
            branch.advance(month)
            found: dict[int, list[float]] = {}
            treating, waiting = [], []
            for member in members:
                course = courses[member]
                if course.due == month and not course.rounds_left:
                    if course.survey_age not in found:
                        found[course.survey_age] = branch.survey(course.survey_age, sizes, programme.test).tolist()
                    course.surveyed(month, found[course.survey_age][column[course.sample_size]], programme)
                if course.due == month:
                    course.treated(month, programme)
                    treating.append(member)
                else:
                    waiting.append(member)
            if treating:
                if waiting:
                    branches.append((branch.copy(), waiting))
                branch.treat(adherence)
                members = treating
        branch.advance(horizon)
        yield branch, members

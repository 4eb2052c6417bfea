import numpy as np
import pytest

from glossina.projection.criteria import SPELLS, ended_by_quiet_spell, five_year_criteria

RUNS, YEARS = 300, 30


@pytest.fixture(params=[1, 2])
def record(request):
    rng = np.random.default_rng(request.param)
    cases = rng.poisson(rng.uniform(0, 6, (RUNS, 1)) * 0.8 ** np.arange(YEARS)).astype(np.int32)
    return cases, rng.random((RUNS, YEARS)) < 0.95, np.arange(YEARS) >= rng.integers(5, 30, (RUNS, 1))


def test_the_five_year_criteria_are_those_of_a_plain_loop(record):
    (cases, looked, _), people = record, 8000 * 1.03 ** np.arange(YEARS)
    no_case, low_incidence = five_year_criteria(cases, looked, people)
    assert not no_case[:4].any()
    for year in range(4, YEARS):
        five = slice(year - 4, year + 1)
        watched, total = looked[:, five].all(axis=1), cases[:, five].sum(axis=1)
        assert no_case[year] == np.mean(watched & (total == 0))
        assert low_incidence[year] == np.mean(watched & (total / people[five].sum() < 1 / 10_000))


def test_each_run_is_judged_when_it_first_completes_a_spell(record):
    (cases, looked, ended), first = record, 9
    quiet, expected = looked & (cases == 0), []
    for length in SPELLS:
        judged = []
        for run in range(RUNS):
            years = (
                year for year in range(max(first, length - 1), YEARS) if quiet[run, year + 1 - length : year + 1].all()
            )
            if (year := next(years, None)) is not None:
                judged.append(ended[run, year])
        expected.append(np.mean(judged) if len(judged) >= 50 else np.nan)
    assert ended_by_quiet_spell(cases, looked, ended, first) == pytest.approx(expected, nan_ok=True)

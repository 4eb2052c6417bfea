"""The village study at full size, on one core. About five minutes."""

import resource
import time

import numpy as np
import pytest

from glossina.analysis.setup import Setup
from glossina.base.random import Streams
from glossina.studies.village.plan import Study
from glossina.studies.village.study import _simulator, given_parameters, run_grid, run_shortlist
from helpers import DATA

STUDY = Study(Setup(DATA))


def timed(label, function, *arguments):
    start = time.process_time()
    result = function(*arguments)
    seconds, memory = time.process_time() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    print(f"\n{label}: {seconds:.1f} CPU-seconds; peak memory so far {memory:.0f} MB")
    assert memory < 2000
    return result, seconds


@pytest.fixture(scope="module")
def calibration():
    return timed("Calibration", given_parameters, STUDY.parameter_job().inputs, Streams(2024))


def test_table_3_takes_under_five_minutes(calibration):
    _, seconds = timed("Table 3", run_shortlist, STUDY.shortlist_job().inputs, calibration[0], Streams(2024))
    assert calibration[1] + seconds < 300


def test_sharing_paths_beats_running_each_rule_alone(calibration):
    inputs = STUDY.grid_job("1000-endemic").inputs
    schedules = np.repeat(inputs.grid.schedules, 6, axis=0)
    simulator, runs = _simulator(inputs.setting, calibration[0], len(schedules), Streams(1)), np.arange(len(schedules))
    _, shared = timed("Shared", list, simulator.trials(schedules, runs, inputs.grid.rules))
    _, alone = timed("Alone", list, (list(simulator.trials(schedules, runs, [rule])) for rule in inputs.grid.rules))
    print(f"Sharing is {alone / shared:.1f} times as fast")
    assert alone > 1.5 * shared


def test_the_grid_takes_under_thirty_minutes(calibration):
    jobs = {name: STUDY.grid_job(name).inputs for name in STUDY.villages}
    assert sum(timed(name, run_grid, job, calibration[0], Streams(2024))[1] for name, job in jobs.items()) < 1800

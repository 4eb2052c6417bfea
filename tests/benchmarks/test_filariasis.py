"""The compiled TRANSFIL against plain NumPy, on the C++ program's three checks. Run with `-s`."""

import time

import numpy as np
import pytest

from plain_transfil import CPP, compiled, model_of, plain


def timed(run, runs):
    started = time.process_time()
    results = np.array([run(seed)[:, 0] for seed in range(runs)])
    return (time.process_time() - started) / runs, results


@pytest.mark.parametrize("setting", CPP)
def test_five_times_faster_than_plain_numpy(setting):
    vector, ratio, k = setting
    model = model_of(vector)
    compiled(model, ratio, k, 0)
    fast, ours = timed(lambda seed: compiled(model, ratio, k, 1000 * ratio + seed), 300)
    slow, _ = timed(lambda seed: plain(vector, ratio, k, seed), 5)
    print(f"\n{setting}: {1000 * fast:.1f} ms a run against {1000 * slow:.0f} ms, {slow / fast:.0f} times faster")
    for month, (mean, sd), own in zip((0, 60), CPP[setting], ours.T, strict=True):
        errors = (own.mean() - mean) / own.std(ddof=1) / np.sqrt(1 / len(own) + 1 / 10)
        print(f"  month {month}: {own.mean():.4f} ({own.std(ddof=1):.4f}); C++ {mean} ({sd}); {errors:+.1f} errors")
        assert abs(errors) < 3
    assert slow / fast > 5

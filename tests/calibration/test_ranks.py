"""Simulation-based calibration of both variants. About 15 minutes; a run that is stopped goes on where it was."""

from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from scipy import stats

from calibration.simulation_based import RANKED, calibrate
from glossina.analysis.source import source_files
from glossina.base.bundled import DEFAULTS
from glossina.files.checksums import checksum
from glossina.transmission.variants import VARIANTS

DATA_SETS, BINS = 200, 10
RESULTS = Path(__file__).parents[2] / "results" / "calibration"


def folder_of_this_code():
    files = sorted(source_files("glossina.fitting.fit"))
    files += [DEFAULTS / "fit.yaml", Path(__file__).with_name("simulation_based.py")]
    return RESULTS / checksum(path.read_bytes() for path in files)[:12]


def histogram(ranks):
    return np.bincount(ranks * BINS // (RANKED + 1), minlength=BINS)


def plot(ranks, variant):
    figure, panels = plt.subplots(3, 5, figsize=(10, 5.4), sharex=True, sharey=True, layout="constrained")
    for panel, name in zip(panels.flat, ranks, strict=False):
        panel.axhspan(*stats.binom.interval(0.99, len(ranks), 1 / BINS), color="0.88")
        panel.stairs(histogram(ranks[name]), np.linspace(0, RANKED + 1, BINS + 1), color="#0072b2", linewidth=1.6)
        panel.set_title(name, fontsize=10)
    for panel in panels.flat[ranks.shape[1] :]:
        panel.set_axis_off()
    figure.suptitle(f"{variant}: {len(ranks)} simulated data sets. Grey holds 99% of bins if the ranks are uniform.")
    figure.supxlabel(f"Rank of the true value among {RANKED} posterior draws", fontsize=10)
    figure.supylabel("Data sets", fontsize=10)
    figure.savefig(RESULTS / f"ranks-{variant}.png", dpi=90)
    plt.close(figure)


def summary(records, variant):
    """Print and plot a variant's ranks, and return each quantity's p-value against the uniform."""
    ranks, cases = pd.DataFrame([each["ranks"] for each in records]), [each["cases"] for each in records]
    plot(ranks, variant)
    p_values = ranks.apply(lambda column: stats.chisquare(histogram(column)).pvalue)
    position = (ranks.to_numpy() + 0.5) / (RANKED + 1)
    print(
        f"| {variant} | {len(ranks)} | {min(cases):,} to {max(cases):,} | {len(p_values)} "
        f"| {p_values.min():.3f} ({p_values.idxmin()}) "
        f"| {(abs(position - 0.5) < 0.25).mean():.1%} | {(abs(position - 0.5) < 0.45).mean():.1%} |"
    )
    return p_values


def test_ranks_are_uniform():
    records = calibrate(VARIANTS, DATA_SETS, folder_of_this_code())
    p_values = pd.concat([summary(records[variant], variant) for variant in VARIANTS])
    assert p_values.min() > 0.01 / len(p_values)

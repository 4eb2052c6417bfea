"""Does conditioning tell better who is left? About 12 minutes; a run that is stopped goes on where it was."""

import json

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from scipy import stats

from calibration import known_zones
from calibration.test_ranks import RESULTS
from glossina.analysis.source import source_files
from glossina.base.bundled import DEFAULTS
from glossina.files.checksums import checksum

ZONES = 200
BINS = [0, 0.02, 0.2, 0.5, 0.8, 0.98, 1]


def all_scored():
    files = sorted({*source_files("glossina.fitting.fit"), *source_files("glossina.projection.project")})
    files += [DEFAULTS / "fit.yaml", known_zones.FILE]
    folder = RESULTS / checksum(path.read_bytes() for path in files)[:12]
    folder.mkdir(parents=True, exist_ok=True)
    for index in range(ZONES):
        if not (path := folder / f"skill-{index}.json").exists():
            path.with_suffix(".part").write_text(json.dumps(known_zones.scored(index)))
            path.with_suffix(".part").replace(path)
        yield from json.loads(path.read_text())


def plot(rows):
    figure, axes = plt.subplots(figsize=(5.4, 4.6), layout="constrained")
    axes.plot([0, 1], [0, 1], color="0.75", linewidth=1)
    for conditioning, style in (("none", "s--C1"), ("recent", "o-C0")):
        own = rows[rows["conditioning"] == conditioning]
        bins = own.groupby(pd.cut(own["chance"], BINS, include_lowest=True), observed=True)
        stated, true, zones = bins["chance"].mean(), bins["remains"].sum(), bins.size()
        ends = np.array([stats.binomtest(*each).proportion_ci(0.9) for each in zip(true, zones, strict=True)])
        errors = abs(ends.T - (true / zones).to_numpy())
        axes.errorbar(stated, true / zones, errors, fmt=style, elinewidth=0.7, label=f"conditioning: {conditioning}")
    axes.set(xlabel="Stated chance that infection remains", ylabel="Share of zones where it does, with 90% interval")
    axes.set_title(f"{ZONES} simulated zones", fontsize=10)
    axes.legend(frameon=False)
    figure.savefig(RESULTS / "skill.png", dpi=100)
    plt.close(figure)


def scores(rows):
    rows["remains"] = rows["infected"] > 0
    rows["brier"] = (rows["chance"] - rows["remains"]) ** 2
    rows["covered"] = rows["infected"].between(rows["lower"] - 1e-6, rows["upper"] + 1e-6)
    rows["width"] = rows["upper"] - rows["lower"]
    plot(rows)
    columns = ["remains", "chance", "brier", "covered", "width", "misfit", "not_followed", "effective_draws"]
    for by in (["conditioning"], ["variant", "conditioning"], ["remains", "conditioning"]):
        print(rows.groupby(by)[columns].mean().round(4).to_string())
    brier = [rows.loc[rows["conditioning"] == each, "brier"].to_numpy() for each in ("recent", "none")]
    gain = stats.bootstrap(brier, lambda on, off: 1 - on.mean() / off.mean(), paired=True, random_state=1)
    print(f"{rows['cases'].min()} to {rows['cases'].max()} cases; gain in the Brier score: {gain.confidence_interval}")
    return rows.groupby("conditioning")[columns].mean()


def test_conditioning_tells_better_who_is_left():
    found = scores(pd.DataFrame(all_scored()))
    assert found.loc["recent", "brier"] <= 0.75 * found.loc["none", "brier"]
    assert found.loc["recent", "covered"] >= 0.93
    assert found.loc["recent", "misfit"] <= 0.05

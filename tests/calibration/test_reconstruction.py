"""Tables 24 to 27 rebuilt at full size, as the README reports them. About four minutes."""

import re

import pandas as pd
import pytest

from glossina.base import bundled
from glossina.base.random import Streams
from glossina.studies.published.reconstruction.job import TABLES, reconstruction_job
from glossina.studies.published.reconstruction.rebuild import inferred
from glossina.studies.verdicts import UNEXPLAINED
from helpers import defaults
from studies.published.test_reconstruction import cells_of


def test_the_whole_reconstruction():
    draws, parts = defaults().projection.draws, []
    for place in TABLES:
        job = reconstruction_job(place, draws)
        parts.append(cells_of(place, inferred(job.inputs, Streams(job.seed)), draws))
    cells = pd.concat(parts)
    predicted = cells.query("role == 'predicted'")
    print(pd.crosstab([cells["role"], cells["table"]], cells["verdict"]))
    print(cells.query("verdict != 'agrees'").drop(columns="reason").to_string())
    assert set(cells.query("role == 'fitted'")["verdict"]) == {"agrees"}
    choices = predicted[predicted["quantity"].str.startswith("optimal_strategy")]
    # Chance decides Doruma's choice at 500, since the ICER that it turns on is 524.
    clear = choices.query("table != 'DRC Table 26' or quantity != 'optimal_strategy_at_500'")
    assert list(clear["verdict"]) == ["agrees"] * 23
    assert not cells["reason"].str.startswith(UNEXPLAINED).any()
    agree = (predicted["verdict"] == "agrees").sum()
    assert agree >= 0.8 * len(predicted)
    stated = re.search(r"(\d+) of (\d+) predicted", (bundled.ROOT / "README.md").read_text(encoding="utf-8"))
    # Another version of NumPy draws other numbers, which moves the cells at the edge of their tolerance.
    assert (int(stated[1]), int(stated[2])) == (pytest.approx(agree, abs=8), len(predicted))

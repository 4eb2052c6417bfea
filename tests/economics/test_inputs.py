import numpy as np
import pytest

from glossina.base.random import Streams
from glossina.economics.inputs import draw_inputs
from glossina.economics.life_years import discounted_years, remaining_years
from glossina.economics.treatment import per_patient
from helpers import config, defaults, plan

SETTINGS = config(preset="as-published").national.economics
DRAWS = draw_inputs(SETTINGS.inputs, 2000, Streams(1))


def test_about_13_in_10000_stage_2_patients_die():
    assert per_patient(2, DRAWS, SETTINGS).deaths.mean() == pytest.approx(0.0013, abs=1e-4)
    assert not per_patient(1, DRAWS, SETTINGS, infected=False).deaths.any()


def test_the_years_lost_by_one_death():
    lost = remaining_years(np.array([26.6]), SETTINGS)
    assert lost == 51.2
    assert discounted_years(lost, 0.03) == pytest.approx(26.3827, abs=1e-4)
    assert discounted_years(lost, 0) == 51.2
    instants = (np.arange(100_000) + 0.5) * 51.2 / 100_000
    assert discounted_years(lost, 0.03) == pytest.approx(51.2 * (1.03**-instants).mean())
    assert remaining_years(np.array([26.6, 32]), defaults().economics) == pytest.approx([45.4, 41])


def test_zones_share_their_draws_and_one_input_disturbs_no_other():
    changed = {"inputs": {"catt_price": 9}}
    ours, theirs = (
        draw_inputs(each.config.economics.inputs, 500, Streams(1))
        for each in (plan("Ango"), plan("Sia", economics=changed))
    )
    assert {name for name in ours if (ours[name] != theirs[name]).any()} == {"catt_price", "passive_tests"}
    assert (ours["passive_tests"].mean(), ours["passive_tests"].std()) == pytest.approx((69, 11), rel=0.02)

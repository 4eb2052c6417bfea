import numpy as np
import xarray as xr

from glossina.report.actions import actions


def test_actions_say_when_a_strategy_differs_from_the_status_quo():
    screened = {"now": [5, 5, 5, 5], "gap": [5, 0, 0, 5], "late": [5, 5, 9, 9], "less": [2, 2, 2, 2]}
    cube = xr.Dataset(
        {
            "planned_screened": (("strategy", "year"), list(screened.values())),
            "planned_passive": (("strategy", "year"), np.ones((4, 4), bool)),
            "planned_bank_km": (("strategy", "year"), [[0] * 4] * 3 + [[8, 0, 0, 0]]),
        },
        {"strategy": list(screened), "year": range(2024, 2028)},
    )
    assert actions(cube, "now") == [
        [],
        [{"action": "screened_stop", "from": 2025, "to": 2026}],
        [{"action": "screened_more", "from": 2026}],
        [{"action": "screened_less"}, {"action": "bank_km_start", "from": 2024, "to": 2024}],
    ]

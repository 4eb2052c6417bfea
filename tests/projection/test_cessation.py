from types import SimpleNamespace

import numpy as np
import pytest

from glossina.interventions.intervention import Effort, Outset
from glossina.interventions.known import INTERVENTIONS
from glossina.projection.elimination import infection_present, year_after_last
from helpers import defaults


def timeline(flag, cases, quiet=0, intensified=False, had_control=False, looked=True, funded=None):
    """One character a year from the present: # where the activity takes place. `funded` is written likewise."""
    rules, level = defaults().projection.cessation, "intensified" if intensified else "mean"
    (kind,) = (each for each in INTERVENTIONS if each.flag == flag)
    under_way, marks = kind(Outset(np.array([quiet]), rules, had_control, {})), ""
    for count, money in zip(cases, funded or "#" * len(cases), strict=True):
        on = money == "#"
        terms = SimpleNamespace(
            screening=level, screened=100 * on, passive=on, vector_control="full" if on else "none", local_reduction=0.8
        )
        marks += "#" if under_way.act(terms, rules, Effort())[0] else "."
        under_way.end_year(np.array([int(count)]), looked)
    return marks


@pytest.mark.parametrize(
    ("cases", "options", "screening"),
    [
        ("10000000", {}, "####.#.."),
        ("000010000000", {}, "###.####.#.."),  # The last round finds a case.
        ("000100000000", {}, "###.###.#..."),  # So does a clinic, during the pause.
        ("00000010000000", {}, "###.#..###.#.."),  # Reactive screening: four rounds in five years.
        ("0000", {"quiet": 12}, ".#.."),
        ("0000", {"quiet": 12, "intensified": True}, "#.#."),
        ("000000", {"looked": False}, "###.#."),
        ("000000000", {"funded": "#..######"}, "#..##.#.."),  # A year without screening is not a quiet one.
        ("0000000", {"funded": "###..##"}, "###..#."),  # The pause passes, and the last round waits.
    ],
)
def test_active_screening(cases, options, screening):
    assert timeline("active_screening", cases, **options) == screening


@pytest.mark.parametrize(
    ("cases", "options", "control"),
    [
        ("000000", {"quiet": 9}, "####.."),
        ("000000", {"quiet": 9, "had_control": True}, "#....."),
        ("0010000", {"had_control": True}, "######."),
        ("0000550", {"had_control": True}, "###...."),  # It never restarts.
        ("000000", {"looked": False}, "######"),
        ("00000000", {"quiet": 9, "funded": "..######"}, "..####.."),  # Its least years count from its start.
        ("11110000", {"had_control": True, "funded": "#..#####"}, "#..####."),
    ],
)
def test_vector_control(cases, options, control):
    assert timeline("vector_control", cases, **options) == control


def test_clinics_scale_back_after_five_quiet_years_and_return_with_a_case():
    assert timeline("all_clinics", "00000010") == "#####..#"
    assert (
        timeline("all_clinics", "0000", quiet=9) == timeline("all_clinics", "0000", quiet=9, intensified=True) == "##.."
    )


def test_elimination_is_the_year_after_the_last_infection():
    infections = np.array([[1, 0, 0, 0], [3, 0, 1, 0], [0, 0, 0, 2], [0, 0, 0, 0]])
    assert year_after_last(infections > 0, 2050).tolist() == [2051, 2053, 2054, 2050]


def test_infection_lasts_into_the_year_in_which_the_last_host_leaves():
    present = infection_present(np.array([[2, 1, 0, 0, 0]]), np.array([[1, 0, 0, 0, 0]]))
    assert year_after_last(present, 2020).tolist() == [2023]

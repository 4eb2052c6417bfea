import numpy as np
import pytest

from glossina.projection.cessation import Cessation
from glossina.projection.elimination import infection_present, year_after_last
from helpers import defaults


def timeline(activity, cases, quiet=0, intensified=False, had_control=False, looked=True):
    """One character a year from the present: # where the activity takes place."""
    rules = Cessation(np.array([quiet]), defaults().projection.cessation, intensified, had_control)
    marks = ""
    for count in cases:
        marks += "#" if getattr(rules, activity)[0] else "."
        rules.end_year(np.array([int(count)]), looked)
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
    ],
)
def test_active_screening(cases, options, screening):
    assert timeline("screening", cases, **options) == screening


@pytest.mark.parametrize(
    ("cases", "options", "control"),
    [
        ("000000", {"quiet": 9}, "####.."),
        ("000000", {"quiet": 9, "had_control": True}, "#....."),
        ("0010000", {"had_control": True}, "######."),
        ("0000550", {"had_control": True}, "###...."),  # It never restarts.
        ("000000", {"looked": False}, "######"),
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

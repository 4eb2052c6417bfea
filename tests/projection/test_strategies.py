from collections import Counter

import pytest

from glossina.projection.strategies import head_counts, means_of, strategies_of
from helpers import analysis, config, defaults, plan, small_inputs

RELEASED = {"assumed_coverage": {"targeted": 0.55, "full": 0.75}}


def strategies(zone, **overrides):
    return {each.name: each for each in plan(zone, **overrides).projection.strategies}


def test_the_zones_fall_into_the_papers_kinds():
    plans = analysis(zones="all").zones.values()
    assert {each.zone.zone for each in plans if len(each.projection.strategies) == 2} == {
        *(
            "Ntand Embelo",
            "Gemena",
            "Tandala",
            "Katende",
            "Kabinda",
            "Mpokolo",
            "Nzaba",
            "Muanda",
            "Seke Banza",
            "Mbulula",
        )
    }
    comparators = Counter(each.comparator for each in plans)
    assert comparators == {"mean_as": 152, "mean_as_targeted_vc": 10, "mean_as_full_vc": 1, "no_activity": 3}
    assert [len(strategies(zone)) for zone in ("Ango", "Ganga", "Doruma", "Kikongo")] == [8, 8, 6, 6]


@pytest.mark.parametrize("zone", ["Sia", "Vanga", "Yasa Bonga"])
def test_plans_within_a_tenth_of_a_km_are_the_full_plan(zone):
    assert list(strategies(zone)) == ["mean_as", "int_as", "mean_as_full_vc", "int_as_full_vc"]


@pytest.mark.parametrize(
    ("zone", "name", "reduction"),
    [
        ("Kwamouth", "mean_as_targeted_vc", 0.8 * 0.46),  # Ongoing.
        ("Kwamouth", "mean_as_full_vc", 0.8 * 0.75),
        ("Kikongo", "mean_as_targeted_vc", 0.8 * 0.55),  # Past, but not ongoing.
        ("Yumbi", "mean_as_targeted_vc", 0.8 * 0.55),  # Ongoing, but with no past on record.
        ("Yasa Bonga", "mean_as_full_vc", 0.9 * 0.73),
    ],
)
def test_assumed_coverage(zone, name, reduction):
    strategy = strategies(zone, projection=RELEASED)[name]
    assert strategy.tsetse_reduction == pytest.approx(reduction)
    assert strategy.coverage_assumed


def test_coverage_is_never_assumed_below_the_past_or_a_smaller_plan():
    low = {"assumed_coverage": {"targeted": 0.1, "full": 0.1}}
    assert strategies("Kikongo", projection=low)["mean_as_targeted_vc"].case_coverage == 0.18
    zone = plan("Kikongo").zone.model_copy(update={"vc_targeted_case_coverage": 0.9})
    settings = config(projection=RELEASED).national.projection
    found = strategies_of(means_of(zone, defaults().transmission, settings), settings)
    assert [(each.case_coverage, each.coverage_assumed) for each in found[::2]] == [
        (0, False),
        (0.9, False),
        (0.9, True),
    ]


def test_strategies_can_be_added_and_removed():
    changes = {"strategy_sets": {"general": {"int_as": None, "passive_only": {"screening": "none"}}}}
    assert list(strategies("Gemena", projection=changes)) == ["mean_as", "passive_only"]


def test_head_counts_from_data():
    zone, settings = plan("Kikongo").zone, defaults().projection
    inputs = small_inputs([90_000, 0, 1000, None, 0, 2000, 5000], [9, 0, 1, 4, 0, 1, 1])
    assert head_counts(zone, inputs, settings, False) == {"none": 0, "mean": 2000, "intensified": 90_000}
    floor = 0.3 * 239_132 / 1.03 ** (2023 - 2004)
    assert head_counts(zone, small_inputs([100] * 7), settings, False)["intensified"] == round(floor)


def test_the_examples_screening_gives_the_zone_tables_head_counts():
    for each in analysis(zones="all", projection={"screening_numbers": "data"}).zones.values():
        screened = {strategy.screening: strategy.screened for strategy in each.projection.strategies}
        assert each.projection.mean_screened == each.zone.as_mean_people_per_year
        assert screened["intensified"] == pytest.approx(each.zone.as_intensified_people_per_year, rel=1e-3), each.zone

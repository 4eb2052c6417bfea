import pytest

import glossina
from glossina.analysis.plan import Plan
from glossina.base import bundled
from glossina.base.errors import InputError
from helpers import plan


def planned(tmp_path, strategies, zones="Kikongo", more=""):
    (tmp_path / "config").mkdir()
    text = f"zones: {zones}\nprojection:\n  strategy_sets:\n    general:\n      {strategies}\n{more}"
    (tmp_path / "config" / "config.yaml").write_text(text)
    return Plan(tmp_path)


@pytest.mark.parametrize(
    ("strategy", "message"),
    [
        (
            "{screening: mean, changes: {2026: {screning: none}}}",
            r'changes.2026.screning is not a known key. Did you mean "scr',
        ),
        (
            "{screening: mean, changes: {2060: {}}}",
            r"changes.2060 is 2060; expected a year from projection.present \(2024\)",
        ),
        ("{screening: mean, changes: {soon: {}}}", 'changes.soon is "soon"; expected a whole number'),
        ("{screening: {share: 50}}", "screening.share is 50; expected a number less than or equal to 1"),
        ("{screening: {shares: 0.5}}", 'screening.shares is not a known key. Did you mean "share"'),
        ("{screening: {share: 0.5, people: 9}}", "screening is not valid: expected either share or people"),
        ("{screening: 0.5}", r"screening is 0.5; expected none, mean, intensified, \{share"),
        ("{screening: mean, cessation: {screening_quiet_years: 0}}", "cessation.screening_quiet_years is 0; expected"),
        ("{screening: mean, changes: {2026: {passive: null}}}", "changes.2026.passive is null; expected true or false"),
        ("{screening: mean, label: {de: Lücke}}", "label.de is not a known key"),
        (
            "{screening: {people: 9000000}}",
            "screening.people is not possible in Doruma, which has fewer than 9,000,000",
        ),
        (
            "{screening: mean, changes: {2028: {vector_control: targeted}}}",
            "changes.2028.vector_control is not possible in Doruma, which has no targeted plan",
        ),
    ],
)
def test_a_mistake_names_the_strategy_and_the_place(tmp_path, strategy, message):
    with pytest.raises(InputError, match=f"config.yaml, line 5: projection.strategy_sets.general.mine.{message}"):
        planned(tmp_path, f"mine: {strategy}", "Doruma", "  strategy_set: general")


def test_zones_that_lack_a_plan_are_named_and_go_without(tmp_path):
    own = planned(tmp_path, "late: {screening: mean, changes: {2028: {vector_control: full}}}", "[Gemena, Sia]")
    (note,) = own.notes
    assert note.endswith("vector_control leaves the strategy out of Gemena, which has no full plan of vector control.")
    assert [zone.projection.strategies[-1].name for zone in own.zones.values()] == ["int_as", "late"]


def test_python_takes_a_zone_that_goes_without_as_the_workflow_does(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    planned(tmp_path, "late: {screening: mean, changes: {2028: {vector_control: targeted}}}", "[Kikongo, Dikungu]")
    analysis = glossina.Analysis(tmp_path, {"data": {"annual": str(bundled.EXAMPLE_ANNUAL)}})
    with pytest.warns(UserWarning, match="leaves the strategy out of Dikungu"):
        zone = analysis._zone("Dikungu")
    assert "late" not in [strategy.name for strategy in zone.plan.projection.strategies]


def test_a_plain_strategy_that_no_zone_can_have_still_only_drops_out(tmp_path):
    own = planned(tmp_path, "targets: {screening: none, vector_control: full}", "Gemena")
    assert "general.targets.vector_control leaves the strategy out of Gemena" in own.notes[0]


def test_entries_that_change_nothing_are_named(tmp_path):
    more = "      int_as: null\n    genral:\n      x: {screening: none}\n    restart: {restart_ps: null}"
    removed, unused = planned(tmp_path, "int_as_ful_vc: null", more=more).notes
    assert "line 5" in removed
    assert removed.endswith('int_as_ful_vc removes nothing: there is no such strategy. Did you mean "int_as_full_vc"?')
    assert unused.endswith('genral is not used, since no strategy_set names it. Did you mean "general"?')


def test_an_area_replaces_a_share_with_a_head_count_and_a_label_keeps_the_status_quo():
    sets = {"general": {"x": {"screening": {"share": 0.5}}, "mean_as": {"label": "As now"}}}
    area = {"projection": {"strategy_sets": {"general": {"x": {"screening": {"people": 700}}}}}}
    own = plan("Kikongo", projection={"strategy_sets": sets}, areas={"Kikongo": area})
    assert (own.projection.strategies[-1].screened, own.comparator) == (700, "mean_as")


def test_a_size_that_no_memory_holds_is_refused():
    with pytest.raises(InputError, match="100,000 x 1,000 x 6 x 30; expected at most 200,000,000"):
        plan("Kikongo", projection={"draws": 100_000, "runs_per_draw": 1000})

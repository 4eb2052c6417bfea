"""The public names, and what `glossina.Analysis` refuses. tests/workflow/test_analysis.py has its numbers."""

import re

import pytest
import xarray as xr

import glossina
import glossina.decision
import glossina.report
from analyses import fill
from glossina.base import bundled


def listed(page):
    """Names at the start of code, such as `evpi(benefit)`."""
    return set(re.findall(r"`(?:[\w.]+\.)?(\w+)", (bundled.ROOT / "docs" / page).read_text("utf-8")))


def test_the_public_names_are_those_that_the_manual_lists():
    manual = (bundled.ROOT / "docs" / "python.md").read_text("utf-8")
    assert set(re.findall(r"^\| `glossina\.(\w+)[(`]", manual, re.M)) == {*glossina.__all__, "__version__"}
    methods = {name for name in vars(glossina.Analysis) if not name.startswith("_")}
    assert set(re.findall(r"^\| `\.(\w+)\(", manual, re.M)) == methods
    assert set(glossina.decision.__all__) <= listed("decisions.md") | listed("python.md")
    assert set(glossina.report.__all__) == {name for name in listed("report.md") if name.endswith("_figure")}
    for page in (bundled.ROOT / "docs").glob("*.md"):
        for module, name in re.findall(r"glossina\.(decision|report)\.([a-z]\w+)", page.read_text("utf-8")):
            assert name in getattr(glossina, module).__all__, page.name
    for module in (glossina, glossina.decision, glossina.report):
        assert all(callable(getattr(module, name)) for name in module.__all__)


@pytest.fixture(scope="module")
def analysis(tmp_path_factory):
    folder = tmp_path_factory.mktemp("analysis")
    (folder / "config").mkdir()
    return glossina.Analysis(fill(folder))


@pytest.mark.parametrize(
    ("zone", "strategies", "message"),
    [
        ("Yasa Bongo", None, 'Did you mean "Yasa Bonga"'),
        ("all", None, "expected the name of one zone"),
        ("Sia", None, "Sia cannot be fitted: . of the 10 data points"),
        ("Ango", ["restart_ps"], "expected each by its name"),
        ("Ango", {"no_activity": {"screening": "mean"}}, "no_activity is the comparator"),
        ("Ango", {"x": {"screening": {"share": 2}}}, "^strategies: x.screening.share is 2; expected"),
        ("Ango", {"x": {"screening": "mean", "changes": {2023: {}}}}, "^strategies: x.changes.2023 is 2023; expected"),
        ("Ango", {"x": {"screening": "mean", "pasive": False}}, 'x.pasive is not a known key. Did you mean "passive"'),
        ("Ango", {"x": {"screening": {"people": 10**6}}}, "x.screening.people is not possible in Ango, which has few"),
    ],
)
def test_a_bad_call_is_refused_before_any_work(analysis, capsys, zone, strategies, message):
    with pytest.raises(ValueError, match=message):
        analysis.samples(zone, strategies)
    assert "fitting" not in capsys.readouterr().err


def test_a_bad_folder_config_table_or_projection_is_refused(analysis, tmp_path):
    with pytest.raises(ValueError, match="expected a folder that `glossina init` made"):
        glossina.Analysis(tmp_path)
    (tmp_path / "Snakefile").touch()
    with pytest.raises(ValueError, match=r'config: sed is not a known key. Did you mean "seed"'):
        glossina.Analysis(tmp_path, {"sed": 1})
    with pytest.raises(ValueError, match="expected `glossina run` to have written the tables"):
        analysis.table("cea")
    with pytest.raises(ValueError, match="expected a zone's name, or a projection"):
        analysis.value(xr.Dataset())

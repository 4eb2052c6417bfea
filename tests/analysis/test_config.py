import re

import pytest

from glossina.analysis.config import schema as _schema
from glossina.analysis.plan import Plan
from glossina.base import bundled
from glossina.base.errors import InputError
from glossina.files.yaml_file import read_document
from helpers import HEADER, analysis, config, defaults, plan


@pytest.fixture
def load(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "config").mkdir()

    def loaded(text, encoding="utf-8"):
        (tmp_path / "config" / "config.yaml").write_text(text, encoding)
        return Plan(tmp_path)

    return loaded


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("seed: 1\nzone: [Ango]", 'config/config.yaml, line 2: zone is not a known key. Did you mean "zones"?'),
        ("fit:\n  chains: 4\n  drows: 5", 'line 3: fit.drows is not a known key. Did you mean "draws"?'),
        (
            "zones: [Ango, Kikngo]",
            'line 1: zones has "Kikngo"; expected zones of the zone table, or all. Did you mean "Kikongo"?',
        ),
        ("zones: []", "zones is []; expected at least one entry."),
        ("fit: {draws: -5}", "fit.draws is -5; expected a number greater than or equal to 100."),
        ("fit: {draws: many}", 'fit.draws is "many"; expected a whole number.'),
        ("seed: yes", "seed is true; expected a number."),
        ("decision: {wtp_daly: .nan}", "decision.wtp_daly is NaN; expected a finite number."),
        ("fit: 3", "fit is 3; expected keys and values."),
        ("preset: as_published", 'Did you mean "as-published"?'),
        ("format_version: 2", "format_version is 2; expected 1."),
        ("economics: {inputs: {catt_price: -1}}", "economics.inputs.catt_price is -1; expected values of at least 0."),
        ("economics: {inputs: {catt_price: {shap: 2}}}", 'Did you mean "shape"?'),
        ("fit: {priors: {u: {distribution: gamma, shape: 2, scale: 1}}}", "expected values between 0 and 1."),
        ("fit: {priors: {u: {distribution: beta, alpha: 2}}}", "expected alpha and beta for a beta distribution."),
        ("decision: {horizon: 2060}", "decision.horizon has 2060; expected a year from projection.present (2024) to"),
        ("projection: {present: 2020}", "projection.present is 2020; expected a year after the data, which reach 2020"),
        ("projection: {strategy_set: generl}", 'Did you mean "general"?'),
        ("projection: {strategy_sets: {general: {x: {screning: mean}}}}", 'Did you mean "screening"?'),
        ("zones: Ango\ndecision: {comparator: mean_as}", "expected a strategy of Ango: no_activity,"),
        ("projection: {strategy_sets: {general: {mean_as: null}}}", "no strategy is the status quo"),
        ("areas: {Kinshassa: {}}", 'Did you mean "Kinshasa"?'),
        ("zones: Sia\nareas:\n  Ango:\n    fit: {chain: 2}", "line 4: areas.Ango.fit.chain is not a known key."),
        ("areas: {Ango: {projection: {draws: 5}}}", "must be the same in every zone"),
        ("areas: {Ango: {seed: 5}}", "is not a section"),
        ("areas: {2020: {}}", "areas.2020 is 2020; expected text."),
        ("data: {annual: missing.csv}", "missing.csv: there is no such file."),
        ("seed: 1\nseed: 2", "line 2: seed is also on line 1"),
        ("zones: [Ango\nseed: 1", "line 2: "),
        ("fit:\n\tdraws: 500", "line 2: the line has a tab"),
        ("just words", "the file holds no settings"),
    ],
)
def test_a_bad_config_gets_one_clear_message(text, message, load):
    with pytest.raises(InputError) as raised:
        load(text)
    assert message in str(raised.value)
    assert "\n" not in str(raised.value)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_forgiving_forms(encoding, load):
    text = "zones: yasa bonga, ANGO\nfit:\nareas:\n  Isangi - Bas-Uélé: {fit: {priors: {eta_post: 1e-4}}}"
    read = load(text, encoding)
    assert list(read.zones) == ["ango", "yasa-bonga"]
    assert read.zones["ango"].config.fit.priors.eta_post.support == (1e-4, 1e-4)


def test_the_user_beats_the_preset_and_the_smaller_area_beats_the_larger():
    def tests_in(coordination, zone, **values):
        return config(**values).for_zone(coordination, zone).economics.inputs.passive_tests.arguments

    def setting(number):
        return {"economics": {"inputs": {"passive_tests": number}}}

    assert tests_in("Sankuru", "Lodja") == {"mean": 123, "sd": 19}
    assert tests_in("Sankuru", "Lodja", preset="as-published") == {"shape": 42.7, "scale": 0.35}
    own = setting(1) | {"preset": "as-published", "areas": {"lodja": setting(3), "Sankuru": setting(2)}}
    places = [("Kinshasa", "Masa"), ("Sankuru", "Minga"), ("Sankuru", "Lodja")]
    assert [tests_in(*place, **own)["value"] for place in places] == [1, 2, 3]


def test_an_unknown_coordination_must_be_declared(load, tmp_path):
    (tmp_path / "zones.csv").write_text(bundled.ZONES.read_text("utf-8").replace("Kinshasa", "Kinshassa"), "utf-8")
    with pytest.raises(InputError, match=r'zones\.csv, row \d+ \(Kimbanseke\).*Did you mean "Kinshasa"'):
        load("data: {zones: zones.csv}")
    assert load("zones: Nsele\ndata: {zones: zones.csv}\nareas: {Kinshassa: }").fitted == ["nsele"]


def test_a_users_own_table_is_not_synthetic_and_gives_the_head_counts(load, tmp_path):
    rows = "".join(f"Sia,{year},{year},0,0,1,0,0,1\n" for year in range(2010, 2023))
    (tmp_path / "annual.csv").write_text(f"{HEADER}\n{rows}")
    read = load("zones: [Sia, Ango]\ndata: {annual: annual.csv}")
    assert not read.synthetic
    assert read.zones["sia"].projection.mean_screened == 2020
    assert read.zones["ango"].entry.skipped["humans"] == "0 of the 10 data points needed (fit.least_data_points.humans)"


@pytest.mark.parametrize(
    ("change", "stages"),
    [
        ({"decision": {"wtp_daly": 9, "horizon": 2030, "eot_year": 2040, "comparator": "int_as"}}, ""),
        ({"decision": {"horizon": 2035}}, "value"),
        ({"economics": {"inputs": {"nect_price": 1}}}, "value"),
        ({"preset": "as-published"}, "project value"),
        ({"projection": {"tsetse_reduction": 0.5}}, "project"),
        ({"fit": {"priors": {"u": 0.3}}}, "fit project"),
        ({"areas": {"Ango": {"fit": {"priors": {"u": 0.3}}}}}, ""),
    ],
)
def test_a_setting_reaches_only_the_jobs_that_it_concerns(change, stages):
    before, after = plan("Sia"), plan("Sia", **change)
    changed = [
        name for name in ("fit", "project", "value") if getattr(before, f"{name}_job") != getattr(after, f"{name}_job")
    ]
    assert changed == stages.split()


def test_jobs_survive_json():
    read = analysis(zones="Ango")
    for job in (read.zones["ango"].project_job, read.zones["ango"].value_job, read.summary_job):
        assert type(job).model_validate_json(job.model_dump_json()) == job


def test_the_schema_has_every_section_and_the_manual_links_to_its_defaults():
    assert set(_schema()["properties"]) == {"format_version"}.union(
        *(
            read_document(path).values
            for path in [*bundled.DEFAULTS.iterdir(), *bundled.in_studies("defaults.yaml").values()]
        )
    )
    manual = (bundled.ROOT / "config" / "README.md").read_text("utf-8")
    linked = [bundled.ROOT / "config" / link for link in re.findall(r"\]\((\S+\.yaml)\)", manual)]
    listed = {key: value for path in linked for key, value in read_document(path).values.items()}
    for section, settings in defaults().model_dump(exclude={"format_version"}).items():
        keys = settings if isinstance(settings, dict) and section != "areas" else ()
        assert f"`{section}`" in manual
        assert [key for key in keys if key not in listed[section]] == []

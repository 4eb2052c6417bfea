"""Configs as people type them."""

import numpy as np
import pytest

from glossina.analysis.setup import layered_config
from glossina.base import bundled
from glossina.base.errors import InputError
from glossina.files.yaml_file import read_document
from helpers import config, defaults, run


@pytest.fixture
def load(tmp_path):
    def loaded(text):
        (tmp_path / "config.yaml").write_text(text, "utf-8")
        return layered_config([read_document(tmp_path / "config.yaml")]).national

    return loaded


def nested(first, each):
    return "\n".join([f"a0: &a0 {first}", *(f"a{n}: &a{n} {each.replace('*', f'*a{n - 1}')}" for n in range(1, 30))])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            "seed: 1\ndecision:\n  wtp_daly: 1.000",
            "line 3: decision.wtp_daly is 1.000, .* 1000 if the point .* else 1.",
        ),
        ("decision: {wtp_daly: 50.000}", "two ways"),
        ("decision: {wtp_eot: 1.234}", "1234 if the point separates thousands, or else 1.2340"),
        ("projection: {draws: 2.000}", "two ways"),
        ("national: {budget: {yearly: {2025: 250.000}}}", "two ways"),
        ("report: {wtp_daly: [500, 1.500]}", "two ways"),
        ("areas: {Sia: {economics: {inputs: {team_capital: 18.900}}}}", "two ways"),
        ("economics: {inputs: {team_capital: {distribution: normal, mean: 18.900, sd: 1}}}", "two ways"),
        ("report: {wtp_daly: [500, 1,000]}", 'the comma before "000" splits a number'),
        ("economics: {discount_rates: [0,03]}", 'the comma before "03" splits a number'),
        ("decision: {wtp_daly: 8:20}", 'is "8:20"; expected a number'),
        ("fit:\n  variants: human", 'line 2: .*Did you mean "humans"'),
        ("zones: &a [*a]", "line 1: an alias holds itself"),
        ("fit: &a {<<: *a}", "an alias holds itself"),
        (nested("[x]", "[*, *, *, *, *, *, *, *, *]"), "with aliases written out, are too many"),
        (nested("{x: 1}", "{<<: [*, *, *, *, *, *]}"), "are too many"),
        (nested("[x]", "[*]"), "nested too deeply"),
        ("zones: " + "[" * 100_000, "nested too deeply|nesting depth"),
    ],
    ids=lambda text: text[:30],
)
def test_a_doubtful_config_is_refused(text, message, load):
    with pytest.raises(InputError, match=message):
        load(text)


@pytest.mark.slow
def test_a_run_reads_a_config_file_before_snakemake_does(tmp_path):
    (tmp_path / "Snakefile").touch()
    (tmp_path / "own.yaml").write_text("fit: &a {x: *a}")
    result = run("glossina", "run", "--configfile", "own.yaml", "--cores", "1", cwd=tmp_path)
    assert result.returncode and "own.yaml, line 1: an alias holds itself" in result.stderr


def test_plain_meanings_are_read(load):
    read = load("decision: {wtp_daly: 0500}\nfit: {draws: 1e3, variants: humans}\nreport: {wtp_daly: [250,500]}")
    assert (read.decision.wtp_daly, read.fit.draws, read.fit.variants) == (500, 1000, ("humans",))
    assert read.report.wtp_daly == (250, 500)
    read = load("transmission: {sensitivity: 1.000}\neconomics: {inputs: {catt_price: &p 1.250, nect_price: 460.125}}")
    assert (read.transmission.sensitivity, read.economics.inputs.catt_price.value) == (1, 1.25)
    assert load("fit:\n  variants: humans, animals").fit.variants == ("humans", "animals")


def test_the_command_lines_texts_are_read_alike():
    assert config(fit={"draws": "1e3", "variants": "humans"}).national.fit.draws == 1000
    with pytest.raises(InputError, match="two ways"):
        config(decision={"wtp_daly": "1.000"})


def test_the_defaults_and_presets_may_be_copied_into_a_config(load):
    assert load("\n".join(path.read_text("utf-8") for path in bundled.DEFAULTS.glob("*.yaml"))) == defaults()
    for path in bundled.PRESETS.glob("*.yaml"):
        assert load(path.read_text("utf-8")).economics == config(preset=path.stem).national.economics


@pytest.mark.parametrize("seed", range(3))
def test_a_number_reads_back_or_is_refused_however_it_is_written(seed, load):
    number = int(np.random.default_rng(seed).integers(100, 999)) * 10

    def read(text):
        found = load(f"decision:\n  wtp_daly: {text}\nfit:\n  draws: {text}\nreport:\n  wtp_eot: {text}")
        return found.decision.wtp_daly, found.fit.draws, *found.report.wtp_eot

    for text in (f"0{number}", f"{number:.3e}", f"{number // 10}E1", f"{number:_}", f"'{number}'", f"+{number}.0"):
        assert read(text) == (number,) * 3
    for mark in ".,":
        with pytest.raises(InputError):
            read(f"{number:,}".replace(",", mark))

"""The commands that users type. Each imports what it needs, so that none waits for PyMC or Numba in vain."""

from pathlib import Path
from typing import Annotated

import typer

from glossina.base.bundled import VERSION
from glossina.base.errors import InputError
from glossina.base.options import Output, Seed
from glossina.changes import command as changes
from glossina.cli import check, extract, run, stages
from glossina.decide import command as decide
from glossina.studies.synthetic import command as synthetic

app = typer.Typer(no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False)
for _commands in (
    run.commands,
    check.commands,
    extract.commands,
    synthetic.commands,
    changes.commands,
    decide.commands,
    stages.commands,
):
    app.add_typer(_commands)

_SNAKEFILE = """import glossina


include: glossina.snakefile()


rule analysis:
    input:
        rules.all.input,
"""


def _print_version(wanted: bool) -> None:
    if wanted:
        print(VERSION)
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_print_version, is_eager=True)] = False,
) -> None:
    """Cost-effectiveness of strategies to eliminate sleeping sickness."""


@app.command()
def init(
    directory: Path,
    example: Annotated[str | None, typer.Option(help="Start from a worked example of real data: boffa.")] = None,
) -> None:
    """Make an analysis folder that runs as it is."""
    from glossina.analysis.setup import CONFIG_FILE
    from glossina.base.bundled import PROFILES, ROOT
    from glossina.files.whole import write_text

    files = {directory / "Snakefile": _SNAKEFILE, directory / CONFIG_FILE: (ROOT / CONFIG_FILE).read_text("utf-8")}
    for profile in PROFILES.glob("*/config.yaml"):
        files[directory / profile.relative_to(PROFILES.parent)] = profile.read_text("utf-8")
    if example is not None:
        examples = {path.name: path for path in (ROOT / "resources" / "examples").iterdir()}
        if example.lower() not in examples:
            raise InputError(f'--example is "{example}"; expected {" or ".join(examples)}.')
        folder = examples[example.lower()]
        files |= {directory / path.relative_to(folder): path.read_text("utf-8") for path in folder.rglob("*.*")}
    for path in files:
        if path.exists():
            raise InputError(f"{path}: it exists already; expected a folder without an analysis.")
    for path, text in files.items():
        write_text(path, text)
    print(f"Made {directory}. Edit {directory / CONFIG_FILE}, then run `glossina run` in that folder.")


@app.command()
def simulate(
    scenario: Path,
    output: Output,
    runs: Annotated[int | None, typer.Option(min=1, max=100_000, help="Stochastic runs, in place of the ODE.")] = None,
    seed: Seed = 0,
) -> None:
    """Solve one what-if from given parameters (JSON or YAML)."""
    import numpy as np

    from glossina.base.random import Streams
    from glossina.files.writing import write_csv
    from glossina.transmission.parameters import Parameters
    from glossina.transmission.scenario import read_scenario
    from glossina.transmission.what_if import expected_table, runs_table

    case = read_scenario(scenario)
    one = Parameters.of(case.parameters.model_dump(exclude_none=True))
    screened = np.array([case.screened.get(year, 0.0) for year in case.years])
    try:
        table = expected_table(one, case.history, case.years, screened)
    except InputError as error:
        raise InputError(f"{scenario}: {error}") from None
    if runs:
        table = runs_table(one, case.history, case.years, screened, runs, Streams(seed))
    write_csv(output, table)


@app.command()
def schema() -> None:
    """Print the JSON schema of the config, for editors."""
    import json

    from glossina.analysis.config import schema as config_schema

    print(json.dumps(config_schema(), indent=2, ensure_ascii=False))

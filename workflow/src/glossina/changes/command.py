"""What changed between two results folders."""

from pathlib import Path
from typing import Annotated

import typer

from glossina.base.errors import InputError

commands = typer.Typer()
_FORMAT_VERSION = 1


@commands.command()
def compare(
    old: Annotated[Path, typer.Argument(help="The earlier results folder.")],
    new: Annotated[Path, typer.Argument(help="The later results folder.")],
    output: Annotated[Path | None, typer.Option("--output", "-o", help="A folder for the tables.")] = None,
    threshold: Annotated[float, typer.Option(help="The least change in P(EoT) or in a weight to list.")] = 0.05,
) -> None:
    """List the zones whose results moved, and score the old projection against the newly observed years."""
    from glossina.changes.hindcast import coverage, scores
    from glossina.changes.moved import changed_settings, changes
    from glossina.changes.printing import print_comparison
    from glossina.changes.results import read_results
    from glossina.files.writing import write_csv

    if not 0 <= threshold <= 1:
        raise InputError(f"--threshold is {threshold:g}; expected a difference of probabilities, from 0 to 1.")
    before, after = read_results(old), read_results(new)
    synthetic = any(zone.summary["synthetic_data"] for zone in (*before.values(), *after.values()))
    tables = {"changes": changes(before, after, threshold), "scores": scores(before, after)}
    tables["coverage"] = coverage(tables["scores"])
    print_comparison(tables, changed_settings(before, after), threshold, synthetic)
    if output:
        for name, table in tables.items():
            write_csv(output / f"{name}.csv", table.assign(synthetic_data=synthetic, format_version=_FORMAT_VERSION))
        print(f"Wrote changes.csv, scores.csv and coverage.csv to {output}.")

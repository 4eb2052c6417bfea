"""Records to the annual table."""

import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from glossina._base.errors import InputError
from glossina.cli._options import Output

commands = typer.Typer()
stages = typer.Typer()


def _file(help: str) -> Any:
    return typer.Option(help=help, show_default=False)


@commands.command()
def extract(
    records: Annotated[Path, typer.Argument(help="Screening and case records: CSV, TSV, xlsx or xls.")],
    output: Output,
    boundaries: Annotated[Path | None, _file("Outlines of the health zones.")] = None,
    area_boundaries: Annotated[Path | None, _file("Outlines of the health areas.")] = None,
    localities: Annotated[Path | None, _file("Named places with coordinates.")] = None,
    aliases: Annotated[Path | None, _file("Other spellings of place names.")] = None,
    rivers: Annotated[Path | None, _file("River lines with discharge, for the vector-control plans.")] = None,
    zones: Annotated[Path | None, _file("A zone table, in place of the DRC's.")] = None,
    corrections: Annotated[Path | None, _file("A copy of the unplaced records with corrected_zone filled in.")] = None,
    config: Annotated[Path | None, _file("A config whose settings apply. Its data files are not read.")] = None,
    listed_only: Annotated[
        bool, typer.Option("--listed-only", help="Keep to the zone table's zones, as the workflow does.")
    ] = False,
) -> None:
    """Make the annual table from records. The audit and other tables are written beside it, as OUTPUT_audit.csv."""
    from glossina.io._bundled import ZONES
    from glossina.io._extract import Destination, run_extraction
    from glossina.io._extract_job import EXTRACTED, extract_job
    from glossina.io._records import has_corrections
    from glossina.io._setup import layered_config
    from glossina.io._yaml import read_document

    settings = layered_config([read_document(config)] if config else []).national
    job = extract_job(Path(), settings, seed=settings.seed, synthetic=settings.data.synthetic, code="")
    files = {
        "atlas": records,
        "boundaries": boundaries,
        "area_boundaries": area_boundaries,
        "localities": localities,
        "aliases": aliases,
        "rivers": rivers,
        "corrections": corrections,
        "zones": zones or ZONES,
    }
    job, to = job.model_copy(update=files), Destination(output, f"{output.stem}_")
    written = {to.of(name).resolve() for name in EXTRACTED}
    for path in job.files:
        if path.resolve() in written:
            raise InputError(f"{path}: it would be overwritten; expected a copy under another name, or another output.")
    if has_corrections(edited := to.of("unplaced.csv")):
        raise InputError(f"{edited}: its corrections would be lost; expected it renamed, and given as --corrections.")
    run_extraction(job, to, all_zones=not listed_only)


@stages.command("extract")
def extract_stage(folder: Path) -> None:
    """Extract the annual table and its audit into the folder."""
    from glossina.io._extract import Destination, run_extraction
    from glossina.io._extract_job import ExtractJob

    run_extraction(ExtractJob.model_validate_json(sys.stdin.buffer.read()), Destination(folder / "annual.csv"))

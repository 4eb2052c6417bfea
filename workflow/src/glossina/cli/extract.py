"""Records to the annual table."""

from pathlib import Path
from typing import Annotated, Any

import typer

from glossina.base.errors import InputError
from glossina.base.job import Files
from glossina.base.options import Output

commands = typer.Typer()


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
    from glossina.analysis.data_files import extract_job
    from glossina.analysis.setup import layered_config
    from glossina.base.bundled import ZONES
    from glossina.extraction.job import EXTRACTED
    from glossina.extraction.run import Destination, run_extraction
    from glossina.files.yaml_file import read_document

    settings = layered_config([read_document(config)] if config else []).national
    job = extract_job(Path(), settings)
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
    job.check_replaceable(Files((), tuple(map(to.of, EXTRACTED))))
    run_extraction(job, to, all_zones=not listed_only)

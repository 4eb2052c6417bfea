"""How a table was understood."""

import sys
from collections.abc import Mapping, Sequence
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from glossina.base.errors import InputError
from glossina.decide.choices import By, Choices, Columns, Effects, EffectsAre, EotYear, Ignore, Sum

if TYPE_CHECKING:
    import pandas as pd

    from glossina.analysis.config import Config

commands = typer.Typer()


class Kind(StrEnum):
    annual = "annual"
    records = "records"
    zones = "zones"
    samples = "samples"


_NAMES = {Kind.annual: "an annual table", Kind.records: "records", Kind.zones: "a zone table", Kind.samples: "samples"}


@commands.command()
def check(
    table: Path,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Write here instead of printing.")] = None,
    zones: Annotated[Path | None, typer.Option(help="Also check names and sizes against this zone table.")] = None,
    config: Annotated[Path | None, typer.Option(help="A config that says how to read the table.")] = None,
    aliases: Annotated[Path | None, typer.Option(help="Other spellings of place names.")] = None,
    kind: Annotated[Kind | None, typer.Option(help="What the table is, if its header does not show it.")] = None,
    eot_year: EotYear = None,
    effects: Effects = None,
    effects_are: EffectsAre = None,
    column: Columns = None,
    by: By = None,
    summed: Sum = None,
    ignore: Ignore = None,
) -> None:
    """Print an annual table, records, a zone table or samples as they are understood, and say what was changed."""
    from glossina.analysis.setup import layered_config
    from glossina.files.writing import csv_text, write_csv
    from glossina.files.yaml_file import read_document

    settings = layered_config([read_document(config)] if config else []).national
    choices = Choices.of(effects, effects_are, column, by, summed, ignore, eot_year)
    if choices != Choices() and kind not in (None, Kind.samples):
        raise InputError(f"--kind is {kind}; expected samples, since an option for reading samples is given.")
    kind = kind or (_kind_of(table, settings) if choices == Choices() else Kind.samples)
    if kind == Kind.annual:
        understood, remarks = _annual(table, settings, zones, aliases)
    elif kind == Kind.samples:
        understood, remarks = _samples(table, choices)
    else:
        understood, remarks = {Kind.records: _records, Kind.zones: _zones}[kind](table, settings)
    if output:
        write_csv(output, understood)
    else:
        sys.stdout.buffer.write(csv_text(understood).encode())
        sys.stdout.flush()
    # A clean annual table passes in silence, so that a script can tell.
    for line in (*([] if kind == Kind.annual else [f"{table}: read as {_NAMES[kind]}."]), *remarks):
        print(line, file=sys.stderr)


def _kind_of(path: Path, settings: "Config") -> Kind:
    """Whichever has most of its columns in the header."""
    from glossina.extraction import layout, records
    from glossina.files.cells import Column
    from glossina.files.grid import read_grids
    from glossina.files.header_rows import find_headers
    from glossina.files.remarks import Remarks
    from glossina.zones import annual_layout, zone_table

    known: dict[Kind, Mapping[str, Column]] = {
        Kind.annual: annual_layout.COLUMNS | annual_layout.CLUES,
        Kind.records: records.columns_under(settings.extraction) | layout.CLUES,
        Kind.zones: zone_table.COLUMNS,
    }
    try:
        grids, found = read_grids(path), {}
    except InputError:
        from glossina.decide.cube import is_cube

        if is_cube(path):
            return Kind.samples
        raise
    for kind, columns in known.items():
        headers = find_headers(grids, columns, Remarks(""))
        if kind != Kind.zones and any(each.plain for each in headers):
            return kind
        found[kind] = max((len(each.keys) for each in headers), default=0)
    del grids
    from glossina.decide.samples import is_samples

    return Kind.samples if is_samples(path) else max(found, key=found.__getitem__)


def _annual(
    path: Path, settings: "Config", zones: Path | None, aliases: Path | None
) -> tuple["pd.DataFrame", Sequence[str]]:
    from glossina.base.bundled import ZONES
    from glossina.zones.annual_table import AnnualTable
    from glossina.zones.zone_names import ListedNames
    from glossina.zones.zone_table import ZoneTable

    known = ZoneTable(zones or ZONES).zones
    annual = AnnualTable(path, settings.data, ListedNames(known, aliases), settings.data)
    if zones:
        annual.check_against(known)
    annual.remark_on_gaps(known)
    lines = annual.remarks.lines()
    if not annual.has_passive_counts:
        lines.append(f"{path}: no passive column has a number, so passive cases are taken as not recorded.")
    return annual.normalised(known), lines


def _records(path: Path, settings: "Config") -> tuple["pd.DataFrame", Sequence[str]]:
    from glossina.extraction.records import read_records

    records = read_records(path, settings.extraction, settings.data)
    table = records.frame.assign(synthetic_data=True) if records.synthetic else records.frame
    return table, records.remarks.lines()


def _zones(path: Path, _: "Config") -> tuple["pd.DataFrame", Sequence[str]]:
    from glossina.zones.zone_table import ZoneTable

    table = ZoneTable(path)
    return table.normalised(), table.remarks.lines()


def _samples(path: Path, choices: Choices) -> tuple["pd.DataFrame", Sequence[str]]:
    from glossina.decide.samples import read_samples

    samples = read_samples(path, choices)
    return samples.table(), [line for remarks in samples.remarks for line in remarks.lines()]

"""Decision analysis of anybody's samples."""

import math
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from glossina.base.errors import InputError, suggestion

if TYPE_CHECKING:
    import pandas as pd

commands = typer.Typer()

FORMAT_VERSION = 1
_LADDER = (0, 100, 200, 500, 1_000, 2_000, 5_000, 10_000, 20_000, 50_000, 100_000)
_MOST_SHOWN = 40


@commands.command()
def decide(
    samples: Annotated[
        Path, typer.Argument(help="A table of draw, strategy, cost, dalys and optionally eliminated; or a NetCDF cube.")
    ],
    output: Annotated[Path, typer.Option("--output", "-o", help="The folder for the tables.")],
    wtp: Annotated[
        list[float] | None,
        typer.Option(help="Willingness to pay for a DALY averted. Repeat for more.", show_default="0 to 100,000"),
    ] = None,
    wtp_eot: Annotated[
        list[float] | None,
        typer.Option(help="The same for a percentage point of the chance of elimination.", show_default="0"),
    ] = None,
    comparator: Annotated[
        str | None, typer.Option(help="Differences are from this strategy.", show_default="the cheapest")
    ] = None,
    parameters: Annotated[Path | None, typer.Option(help="A table of draw and each parameter, for EVPPI.")] = None,
    group: Annotated[
        list[str] | None, typer.Option(metavar="LABEL=A,B", help="Also value these parameters together.")
    ] = None,
    eot_year: Annotated[
        int | None, typer.Option(min=1, help="For a zone's outcomes.nc: count elimination by this year.")
    ] = None,
) -> None:
    """ICERs, acceptability, expected loss, premiums and the value of information, from anybody's samples."""
    from glossina.decide.samples import read_parameters, read_samples, tidy_name
    from glossina.decision.tables import NAMES, decision_tables
    from glossina.files.cubes import SYNTHETIC_NOTICE
    from glossina.files.writing import write_csv

    per_daly, per_point = _thresholds(wtp or _LADDER, "--wtp"), _thresholds(wtp_eot or [0], "--wtp-eot")
    if group and not parameters:
        raise InputError("--group is given without --parameters; expected both.")
    paths = {name: output / f"{name}.csv" for name in NAMES}
    for source in filter(None, (samples, parameters)):
        if source.resolve() in {path.resolve() for path in paths.values()}:
            raise InputError(f"{source}: a result would replace it; expected another folder for --output.")

    runs = read_samples(samples, eot_year)
    if any(per_point) and "eliminated" not in runs:
        raise InputError(f"{samples}: there is no eliminated; expected it, or --eot-year, since --wtp-eot is given.")
    known = read_parameters(parameters, runs) if parameters else None
    groups = _groups(group or [], [] if known is None else list(map(str, known)))
    name = None if comparator is None else tidy_name(comparator)
    tables = decision_tables(runs, per_daly, per_point, name, known, groups)

    synthetic = any(each.attrs["synthetic_data"] for each in (runs, known) if each is not None)
    for name, table in tables.items():
        write_csv(paths[name], table.assign(synthetic_data=synthetic, format_version=FORMAT_VERSION))
    if synthetic:
        print(SYNTHETIC_NOTICE)
    if runs["cost"].ndim == 2:
        _print_summary(tables)
    print(f"Wrote {', '.join(paths[name].name for name in NAMES if name in tables)} in {output}.")
    for name, path in paths.items():
        if name not in tables and path.exists():
            print(f"Warning: {path} is from an earlier run, and may not match.")


def _thresholds(values: Sequence[float], flag: str) -> list[float]:
    for value in values:
        if not 0 <= value < math.inf:
            raise InputError(f"{flag} is {value:g}; expected a finite number, zero or more.")
    return sorted(set(map(float, values)))


def _groups(texts: Sequence[str], parameters: Collection[str]) -> dict[str, list[str]]:
    groups: dict[str, list[str]] = {}
    for text in texts:
        label, _, members = (part.strip() for part in text.partition("="))
        if not label or not members or label in (*parameters, *groups):
            raise InputError(f'--group is "{text}"; expected LABEL=A,B with a label that nothing else has.')
        groups[label] = [name.strip() for name in members.split(",")]
        for name in groups[label]:
            if name not in parameters:
                hint = suggestion(name, parameters)
                raise InputError(f'--group {label} has "{name}"; expected one of the parameters.{hint}')
    return groups


def _print_summary(tables: "dict[str, pd.DataFrame]") -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table

    console = Console(highlight=False, markup=False, emoji=False, width=None if Console().is_terminal else 120)
    icers = Table("Strategy", "Status", "Extra cost", "DALYs averted", "ICER", box=box.SIMPLE_HEAD)
    for row in tables["icer"].itertuples():
        icers.add_row(
            row.strategy,
            row.status.replace("_", " ") + (", comparator" if row.is_comparator else ""),
            _amount(row.delta_cost, row.delta_cost_se),
            _amount(row.dalys_averted, row.dalys_averted_se),
            _amount(row.icer, row.icer_se),
        )
    choices = Table("WTP a DALY", "WTP a point", "Best on average", "P(best)", "EVPI", box=box.SIMPLE_HEAD)
    best = tables["acceptability"].query("optimal").merge(tables["evpi"], on=["wtp", "wtp_eot"])
    for row in best.itertuples():
        numbers = _amount(row.probability, row.probability_se), _amount(row.evpi, row.evpi_se)
        choices.add_row(f"{row.wtp:,.12g}", f"{row.wtp_eot:,.12g}", row.strategy, *numbers)
    for table in (icers, choices):
        if table.row_count <= _MOST_SHOWN:
            console.print(table)
    console.print("In brackets: Monte Carlo standard errors.")


def _amount(value: float, error: float) -> str:
    def text(number: float) -> str:
        return f"{number:,.0f}" if abs(number) >= 99.5 else f"{number:z.3g}"

    return "" if math.isnan(value) else text(value) + (f" ({text(error)})" if error > 0 else "")

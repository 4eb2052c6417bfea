"""Decision analysis of anybody's samples."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from glossina.base.errors import InputError
from glossina.decide.choices import By, Choices, Columns, Effects, EffectsAre, EotYear, Ignore, Sum

commands = typer.Typer()

FORMAT_VERSION = 1
_LADDER = (0, 100, 200, 500, 1_000, 2_000, 5_000, 10_000, 20_000, 50_000, 100_000)


@commands.command()
def decide(
    samples: Annotated[
        Path, typer.Argument(help="A table or NetCDF cube of each strategy's cost and effect in each draw.")
    ],
    output: Annotated[Path, typer.Option("--output", "-o", help="The folder for the tables.")],
    wtp: Annotated[
        list[float] | None,
        typer.Option(
            help="Willingness to pay for a DALY averted, or a unit gained. Repeat for more.",
            show_default="0 to 100,000",
        ),
    ] = None,
    wtp_eot: Annotated[
        list[float] | None,
        typer.Option(help="The same for a percentage point of the chance of elimination.", show_default="0"),
    ] = None,
    comparator: Annotated[
        str | None, typer.Option(help="Differences are from this strategy.", show_default="the cheapest")
    ] = None,
    parameters: Annotated[Path | None, typer.Option(help="A table of the parameters of each draw, for EVPPI.")] = None,
    group: Annotated[
        list[str] | None, typer.Option(metavar="LABEL=A,B", help="Also value these parameters together.")
    ] = None,
    eot_year: EotYear = None,
    effects: Effects = None,
    effects_are: EffectsAre = None,
    column: Columns = None,
    by: By = None,
    summed: Sum = None,
    ignore: Ignore = None,
) -> None:
    """ICERs, acceptability, expected loss, premiums and the value of information, from anybody's samples."""
    from glossina.decide.labels import tidy_name
    from glossina.decide.parameters import parameter_groups, read_parameters
    from glossina.decide.printed import print_summary
    from glossina.decide.results import results
    from glossina.decide.samples import read_samples
    from glossina.decision.tables import NAMES
    from glossina.files.cubes import SYNTHETIC_NOTICE
    from glossina.files.writing import write_csv

    per_daly, per_point = _thresholds(wtp or _LADDER, "--wtp"), _thresholds(wtp_eot or [0], "--wtp-eot")
    if group and not parameters:
        raise InputError("--group is given without --parameters; expected both.")
    paths = {name: output / f"{name}.csv" for name in NAMES}
    for source in filter(None, (samples, effects, parameters)):
        if source.resolve() in {path.resolve() for path in paths.values()}:
            raise InputError(f"{source}: a result would replace it; expected another folder for --output.")

    choices = Choices.of(effects, effects_are, column, by, summed, ignore, eot_year)
    comparator = None if comparator is None else tidy_name(comparator)
    read = read_samples(samples, choices, comparator)
    read.log()
    first, synthetic, known = read.problems[0], read.synthetic, None
    if any(per_point) and "eliminated" not in first.runs:
        raise InputError(f"{samples}: there is no eliminated; expected it, or --eot-year, since --wtp-eot is given.")
    if parameters:
        known, remarks, made_up = read_parameters(parameters, read, choices)
        remarks.log()
        synthetic |= made_up
    groups = parameter_groups(group or [], list(map(str, known[0])) if known else [])
    tables = results(read, per_daly, per_point, comparator, known, groups)

    for name, table in tables.items():
        write_csv(paths[name], table.assign(synthetic_data=synthetic, format_version=FORMAT_VERSION))
    if synthetic:
        print(SYNTHETIC_NOTICE)
    if first.runs["cost"].ndim == 2:
        print_summary(tables, list(first.group), read.in_dalys)
    print(f"Wrote {', '.join(paths[name].name for name in NAMES if name in tables)} in {output}.")
    for name, path in paths.items():
        if name not in tables and path.exists():
            print(f"Warning: {path} is from an earlier run, and may not match.")


def _thresholds(values: Sequence[float], flag: str) -> list[float]:
    for value in values:
        if not 0 <= value < math.inf:
            raise InputError(f"{flag} is {value:g}; expected a finite number, zero or more.")
    return sorted(set(map(float, values)))

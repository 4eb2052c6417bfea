"""The synthetic example."""

from pathlib import Path
from typing import Annotated

import typer

from glossina.base.options import Output, Seed

commands = typer.Typer()


@commands.command()
def synthesise(
    output: Output,
    seed: Seed = 2024,
    records: Annotated[
        Path | None, typer.Option(help="A folder for the table's records, boundaries, localities and rivers.")
    ] = None,
    example_table: Annotated[
        bool, typer.Option("--example-table", help="Take the example's annual table; the seed then sets the rest.")
    ] = False,
) -> None:
    """Make a synthetic annual table for the 166 zones. The default seed gives the example."""
    import pandas as pd

    from glossina.base.bundled import EXAMPLE_ANNUAL
    from glossina.base.random import Streams
    from glossina.files.writing import write_csv
    from glossina.studies.synthetic.example import example_atlas, example_zones, published_burden, write_atlas
    from glossina.studies.synthetic.generate import generate

    if example_table:
        annual = pd.read_csv(EXAMPLE_ANNUAL, dtype={"screened": "Int64"})
    else:
        annual = generate(example_zones(), published_burden(), Streams(seed))
    write_csv(output, annual)
    if records:
        write_atlas(records, example_atlas(annual, seed))
    print(f"Wrote {output}{f' and {records}' if records else ''}. SYNTHETIC DATA: no basis for policy.")

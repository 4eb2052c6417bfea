"""The synthetic example."""

import typer

from glossina.cli._options import Output, Seed

commands = typer.Typer()


@commands.command()
def synthesise(output: Output, seed: Seed = 2024) -> None:
    """Make a synthetic annual table for the 166 zones. The default seed gives the example."""
    from glossina._base.random import Streams
    from glossina.io._csv import write_csv
    from glossina.io._example import example_zones, published_burden
    from glossina.synthetic._generate import generate

    write_csv(output, generate(example_zones(), published_burden(), Streams(seed)))
    print(f"Wrote {output}. SYNTHETIC DATA: no basis for policy.")

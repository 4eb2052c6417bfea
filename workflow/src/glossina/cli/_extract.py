"""Records to the annual table."""

import typer

commands = typer.Typer()
stages = typer.Typer()

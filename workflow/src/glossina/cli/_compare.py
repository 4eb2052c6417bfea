"""What changed between two results folders."""

import typer

commands = typer.Typer()

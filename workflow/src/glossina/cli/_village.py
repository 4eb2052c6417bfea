"""The village study."""

import typer

stages = typer.Typer()

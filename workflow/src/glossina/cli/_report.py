"""The report."""

import typer

stages = typer.Typer()

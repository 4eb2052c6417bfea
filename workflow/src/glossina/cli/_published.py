"""The comparison with published numbers."""

import typer

stages = typer.Typer()

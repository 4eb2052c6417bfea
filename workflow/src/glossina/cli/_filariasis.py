"""The filariasis study."""

import typer

stages = typer.Typer()

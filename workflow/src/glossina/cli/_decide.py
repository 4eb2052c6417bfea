"""Decision analysis of anybody's samples."""

import typer

commands = typer.Typer()

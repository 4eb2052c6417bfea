"""Totals, budgets and the value of information."""

import typer

stages = typer.Typer()

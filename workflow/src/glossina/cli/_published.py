"""The comparison with published numbers."""

import sys
from pathlib import Path

import typer

stages = typer.Typer()


@stages.command()
def published(results: Path) -> None:
    """Set each published number beside ours, and write the comparison, the papers' tables and their page."""
    from glossina.io._published import compare_with_published
    from glossina.io._published_job import PublishedJob
    from glossina.published._page import summary
    from glossina.published._verdicts import count_verdicts

    rows = compare_with_published(PublishedJob.model_validate_json(sys.stdin.buffer.read()), results)
    typer.echo(summary(count_verdicts(rows)))

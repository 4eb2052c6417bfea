"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

Output = Annotated[Path, typer.Option("--output", "-o", help="The CSV file to write.")]
Seed = Annotated[int, typer.Option(min=0, help="Seed of the random numbers.")]

"""What the user says of a table, where its headers leave doubt."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from glossina.base.errors import InputError
from glossina.decide.headers import ROLES, words

_EFFECTS = {"dalys": False, "qalys": True}


class Direction(StrEnum):
    GAINS = "gains"
    LOSSES = "losses"


def _option(*names: str, text: str, metavar: str | None = None, least: int | None = None) -> object:
    return typer.Option(*names, help=text, metavar=metavar, min=least, rich_help_panel="Reading samples")


Effects = Annotated[Path | None, _option(text="The effects, if the first table has only the costs.")]
EffectsAre = Annotated[Direction | None, _option(text="Whether more is better, as of QALYs, or worse, as of DALYs.")]
Columns = Annotated[
    list[str] | None, _option(metavar="ROLE=HEADER", text="Which column is the draw, strategy, cost, effect or weight.")
]
By = Annotated[list[str] | None, _option(metavar="HEADER", text="Decide apart for each value of this column.")]
Sum = Annotated[
    list[str] | None, _option("--sum", metavar="HEADER", text="Add up the rows that differ in this column.")
]
Ignore = Annotated[list[str] | None, _option(metavar="HEADER", text="Leave this column out.")]
EotYear = Annotated[int | None, _option(least=1, text="For a zone's outcomes.nc: count elimination by this year.")]


@dataclass(frozen=True)
class Choices:
    effects: Path | None = None
    gains: bool | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    """The header for each role."""
    by: Sequence[str] = ()
    summed: Sequence[str] = ()
    ignored: Sequence[str] = ()
    eot_year: int | None = None

    @classmethod
    def of(
        cls,
        effects: Effects,
        direction: EffectsAre,
        columns: Columns,
        by: By,
        summed: Sum,
        ignored: Ignore,
        eot_year: EotYear = None,
    ) -> "Choices":
        gains, roles = None if direction is None else direction == Direction.GAINS, {}
        for text in columns or ():
            role, _, header = (part.strip() for part in text.partition("="))
            if role in _EFFECTS:
                role, gains = "effect", _EFFECTS[role] if gains is None else gains
            if role not in ROLES or role in roles or not header:
                raise InputError(f'--column is "{text}"; expected ROLE=HEADER, once for each of {", ".join(ROLES)}.')
            roles[role] = header
        choices = cls(effects, gains, roles, by or (), summed or (), ignored or (), eot_year)
        given = [header for headers in choices.headers().values() for header in headers]
        for at, header in enumerate(given):
            if is_among(header, given[:at]):
                raise InputError(f'The column "{header}" is given twice; expected one use for each column.')
        return choices

    def headers(self) -> dict[str, Sequence[str]]:
        """By flag."""
        return {
            "--column": list(self.columns.values()),
            "--by": self.by,
            "--sum": self.summed,
            "--ignore": self.ignored,
        }


def is_among(header: str, given: Sequence[str]) -> bool:
    return any((words(header) or header) == (words(each) or each) for each in given)

"""What the user says of a file of cases that could be read in more than one way."""

from typing import Annotated, Literal

from pydantic import BeforeValidator

from glossina.base.types import Levels, Record

TOTALS_ADVICE = " To leave it out all the same, set data.totals to leave_out; if it is no total, to keep."


class Reading(Record):
    sheets: Levels[Annotated[str, BeforeValidator(str)]] | None = None
    """The sheets of a workbook to read. `null` reads those that have the columns, unless they share rows."""
    totals: Literal["check", "leave_out", "keep"] = "check"
    """Rows of totals are left out if the others add up to them, left out in any case, or read as data."""
    missing_codes: Levels[int] | tuple[()] | None = None
    """Numbers, such as 999, that stand for a missing count. `null` refuses a count that is plainly one."""


AS_WRITTEN = Reading(totals="keep", missing_codes=())
"""For a table that extraction wrote."""

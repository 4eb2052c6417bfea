"""What the national stages know of a zone before they open its files."""

from pydantic import Field

from glossina.appraisal.cautions import Caution
from glossina.base.types import Count, Record, Year
from glossina.transmission.variants import Variant


class Borrowed(Record):
    """A value of the DRC's, used for a zone elsewhere."""

    assumption: str
    key: str
    value: str


class ZoneEntry(Record):
    zone: str
    coordination: str
    fitted: tuple[Variant, ...]
    skipped: dict[Variant, str]
    """With the reason."""
    reasons: dict[Variant, Caution] = Field(default_factory=dict)
    """The same, as values that the report has words for."""
    cases_left_out: Count
    last_passive_case: Year | None
    comparator: str
    cautions: tuple[Caution, ...] = ()
    """Those that follow from the inputs alone."""
    sparse: tuple[Count, Count] | None = None
    """The data points, and the paper's threshold, where a variant is fitted below it."""
    borrowed: tuple[Borrowed, ...] = ()
    failure: str | None = None
    """Why a job of the zone failed. Nothing then counts as fitted, and the zone's files are not to be read."""

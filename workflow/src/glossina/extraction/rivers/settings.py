"""The `rivers` section of the config."""

from glossina.base.types import NonNegative, Positive, PositiveCount, Record, Whole, Year


class RiverSettings(Record):
    layer: str | None
    crs: str | None
    discharge_column: str | None
    """`null` takes every line as a large river."""
    large_river_discharge: NonNegative
    """In cubic metres a second. Rivers above it are candidates for control."""
    shortest_dead_end_km: NonNegative
    reach_km: Positive
    """A treated river covers the cases within this distance."""
    border_km: NonNegative
    """Within this distance of a zone's border, on either side, only one bank is treated."""
    least_cases_per_10_km: Positive
    """Of treated bank, for a segment to be in the targeted plan."""
    case_years: PositiveCount
    last_case_year: dict[str, Year | None]
    """For zones whose surveillance stopped before the end of the data."""
    past_reaches: tuple[Whole, ...]
    """The HYRIV_ID of each reach that has had vector control."""

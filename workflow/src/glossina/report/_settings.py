"""The `report` section of the config."""

from glossina._base.types import Record


class ReportSettings(Record):
    pass

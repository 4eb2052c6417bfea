"""The `extraction` section of the config."""

from glossina._base.types import Record


class ExtractionSettings(Record):
    pass

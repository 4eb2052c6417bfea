"""The `rivers` section of the config."""

from glossina._base.types import Record


class RiverSettings(Record):
    pass

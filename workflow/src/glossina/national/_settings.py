"""The `national` section of the config."""

from glossina._base.types import Record


class NationalSettings(Record):
    pass

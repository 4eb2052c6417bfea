"""The `village` section of the config."""

from glossina._base.types import Record


class VillageSettings(Record):
    pass

"""The `filariasis` section of the config."""

from glossina._base.types import Record


class FilariasisSettings(Record):
    pass

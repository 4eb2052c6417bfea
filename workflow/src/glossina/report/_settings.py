"""The `report` section of the config."""

from typing import Literal

from glossina._base.types import Record


class ReportSettings(Record):
    language: Literal["en", "fr"]
    """The one that the pages open in, and that of the figures."""

"""The `report` section of the config."""

from typing import Literal

from pydantic import Field

from glossina.base.types import NonNegative, Record


class ReportSettings(Record):
    language: Literal["en", "fr"]
    """The one that the pages open in, and that of the figures."""
    wtp_daly: tuple[NonNegative, ...] = Field(max_length=40)
    """With `wtp_eot`, the grid on which a zone's page has the chance of being best. 0 and the decision's are added."""
    wtp_eot: tuple[NonNegative, ...] = Field(max_length=40)
    figure_zones: tuple[str, ...] | Literal["all"] | None
    """The zones that get figures of their own. `null` is the one with the most DALYs under the status quo."""

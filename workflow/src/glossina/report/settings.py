"""The `report` section of the config."""

from typing import Literal

from pydantic import Field

from glossina.appraisal.terms import DecisionSettings
from glossina.base.types import NonNegative, Record

Language = Literal["en", "fr"]


class Thresholds(Record):
    """The grid on which the page has what needs every run."""

    daly: tuple[NonNegative, ...]
    eot: tuple[NonNegative, ...]


class ReportSettings(Record):
    language: Language
    """The one that the pages open in, and that of the figures."""
    wtp_daly: tuple[NonNegative, ...] = Field(max_length=40)
    """With `wtp_eot`, the grid on which the page has kinds of advice and chances. 0 and the decision's are added."""
    wtp_eot: tuple[NonNegative, ...] = Field(max_length=40)
    figure_zones: tuple[str, ...] | Literal["all"] | None
    """The zones that get figures of their own. `null` is the one with the most DALYs under the status quo."""

    def thresholds(self, decision: DecisionSettings) -> Thresholds:
        return Thresholds(
            daly=tuple(sorted({0.0, decision.wtp_daly, *self.wtp_daly})),
            eot=tuple(sorted({0.0, decision.wtp_eot, *self.wtp_eot})),
        )

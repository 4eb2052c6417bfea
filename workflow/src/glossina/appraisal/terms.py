"""Settings of the decision."""

from glossina.base.types import NonNegative, Record, Share, Year


class DecisionSettings(Record):
    horizon: Year
    discount_rate: Share
    wtp_daly: NonNegative
    """Willingness to pay for a DALY averted."""
    wtp_eot: NonNegative
    """Willingness to pay for a percentage point of P(EoT)."""
    eot_year: Year
    """P(EoT) is the share of runs without a human infection from this year on."""
    comparator: str | None
    """`null` is each zone's status quo."""

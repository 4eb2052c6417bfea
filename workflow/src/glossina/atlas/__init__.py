"""Case records and boundaries to the annual table. Private."""

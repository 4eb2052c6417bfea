"""Records, boundaries and rivers to the annual table and the vector-control plans."""

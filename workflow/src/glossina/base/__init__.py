"""What every package shares: types, errors and random streams."""

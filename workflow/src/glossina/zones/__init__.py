"""A health zone: its row of the zone table, and its yearly counts."""

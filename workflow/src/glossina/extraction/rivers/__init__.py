"""Vector-control plans from rivers and cases. Private."""

"""Published numbers beside our own. Private."""

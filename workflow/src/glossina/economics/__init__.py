"""From projected runs to costs, DALYs, drugs and tests."""

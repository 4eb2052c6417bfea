# The village study.

# The comparison with published numbers.

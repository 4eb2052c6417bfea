"""Cost-effectiveness of strategies to eliminate sleeping sickness. docs/python.md lists the public names."""

__version__ = "0.1.0"

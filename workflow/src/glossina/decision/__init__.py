"""Decision analysis of costs, DALYs and elimination. Knows no disease."""

from glossina.decision._benefit import nmeb
from glossina.decision._icer import icer_table

__all__ = ["icer_table", "nmeb"]

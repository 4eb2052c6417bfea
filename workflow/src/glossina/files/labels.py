"""Long names and units for a cube's variables. Each stage has its own in its `descriptions.py`."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Labels:
    names: Mapping[str, tuple[str, str]]
    families: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    """By a pattern, whose group fills the long name."""

    def __or__(self, other: "Labels") -> "Labels":
        return Labels({**self.names, **other.names}, {**self.families, **other.families})

    def of(self, name: str) -> dict[str, str]:
        base = name.removeprefix("past_").removeprefix("yearly_").removeprefix("planned_")
        if base in self.names:
            return dict(zip(("long_name", "units"), self.names[base], strict=True))
        for pattern, (long_name, units) in self.families.items():
            if match := re.fullmatch(pattern, base):
                return {"long_name": long_name.format(match[1].replace("_", " ")), "units": units}
        if base.endswith("_se"):
            of = self.of(base.removesuffix("_se"))
            return of | {"long_name": f"Monte Carlo error of: {of['long_name']}"}
        raise KeyError(f"{name} has no description")

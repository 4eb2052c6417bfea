"""The product's own settings and zones for each paper. A user's config does not enter."""

from collections.abc import Callable, Mapping
from functools import cache

from glossina.analysis.config import Config, LayeredConfig
from glossina.base.names import slug
from glossina.base.random import Streams
from glossina.economics.inputs import Draws, draw_inputs
from glossina.economics.settings import Inputs
from glossina.zones.zone import Zone

_DRAWS = 10_000


class Papers:
    def __init__(self, under_preset: Callable[[str | None], LayeredConfig], zones: Mapping[str, Zone]) -> None:
        """`zones` is the bundled zone table, by slug."""
        self.under_preset, self.zones = cache(under_preset), zones
        self.config = cache(self._config)

    def _config(self, zone: str, preset: str | None = None) -> Config:
        return self.under_preset(preset).for_zone(self.zones[slug(zone)].coordination, zone)

    def zone(self, zone: str, preset: str | None = None) -> Zone:
        return self.config(zone, preset).projection.zone_table.laid_over(self.zones[slug(zone)])

    def draws(self, zone: str, preset: str | None = None) -> Draws:
        return _draws(self.config(zone, preset).economics.inputs)


@cache
def _draws(inputs: Inputs) -> Draws:
    # With a seed of its own, no verdict depends on the user's.
    return draw_inputs(inputs, _DRAWS, Streams(0))

"""The case coverage at which a zone's recommendation would change."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
import xarray as xr

from glossina.appraisal.cautions import Caution
from glossina.appraisal.samples import decision_samples
from glossina.appraisal.terms import DecisionSettings
from glossina.base.types import Array, Floats
from glossina.decision import net_benefit
from glossina.decision.samples import Clusters
from glossina.projection.coverage import PLANS

_FEWEST_DRAWS = 20
_STANDARD_ERRORS = 2
_LEVELS = np.linspace(0.025, 0.975, 191)
"""The quantiles of coverage that are searched. Beyond them a curve is mostly its own shape."""


@dataclass(frozen=True)
class Switch:
    plan: str
    side: Literal["below", "above"]
    coverage: float
    strategy: str
    """The better one, on that side."""
    chance: float
    gain: float
    """The net benefit expected from switching wherever that is better."""

    @property
    def columns(self) -> dict[str, Any]:
        named = {f"switch_{name}": getattr(self, name) for name in ("plan", "side", "coverage", "strategy")}
        return named | {"p_switch": self.chance}

    @property
    def caution(self) -> Caution:
        percent = float(f"{100 * self.coverage:.2g}")
        values = {"percent": round(percent) if percent >= 10 else percent, "odds": round(100 * self.chance)}
        return Caution.of(f"coverage_{self.side}", strategy=self.strategy, plan=self.plan, **values)


def coverage_switch(outcomes: xr.Dataset, recommended: str, terms: DecisionSettings) -> Switch | None:
    """The switch that matters most, of those that stand clear of Monte Carlo error."""
    samples = decision_samples(outcomes, terms)
    benefit = net_benefit(samples, wtp_daly=terms.wtp_daly, wtp_eot=terms.wtp_eot)
    advantage, draw = benefit - benefit.sel(strategy=recommended, drop=True), samples["draw"].to_numpy()
    # Where both are one plan, it is called the full one.
    drawn = {plan: outcomes[name].to_numpy()[draw] for plan in PLANS if (name := f"{plan}_coverage") in outcomes}
    if drawn and np.array_equal(*drawn.values()):
        del drawn["targeted"]
    family = Clusters.along_runs(samples).of_run
    found = [switch for plan, coverage in drawn.items() for switch in _switches(plan, coverage, advantage, family)]
    return max(found, key=lambda switch: switch.gain, default=None)


def _switches(plan: str, coverage: Floats, advantage: xr.DataArray, draw: Array) -> Iterator[Switch]:
    if len(np.unique(coverage)) < _FEWEST_DRAWS:
        return
    grid = np.quantile(coverage, _LEVELS)
    expected, error = _curves(coverage, advantage.transpose("run", "strategy").to_numpy(), draw, grid)
    best = expected.max(axis=1)
    stays = np.flatnonzero(best <= 0)
    if not len(stays):
        return
    clear = (expected - _STANDARD_ERRORS * error).max(axis=1) > 0
    sides: dict[Literal["below", "above"], tuple[slice, int, int]]
    sides = {"below": (slice(stays[0]), stays[0], -1), "above": (slice(stays[-1] + 1, None), stays[-1], 1)}
    for side, (beyond, edge, step) in sides.items():
        if clear[beyond].any():
            rival = expected[edge + step].argmax()
            at = float(np.interp(0, expected[[edge, edge + step], rival], grid[[edge, edge + step]]))
            chance = float(np.mean(step * coverage > step * at))
            name = str(advantage["strategy"].to_numpy()[rival])
            yield Switch(plan, side, at, name, chance, float(best[beyond].sum() / len(grid)))


def _curves(coverage: Floats, advantage: Floats, draw: Array, grid: Floats) -> tuple[Floats, Floats]:
    """Over (grid, strategy): the advantage expected at each coverage, and its error, with a draw's runs as one."""

    def basis(values: Floats) -> Floats:
        # In the root, since the first few per cent of coverage do the most.
        return np.vander((np.sqrt(values) - np.sqrt(coverage).mean()) / np.sqrt(coverage).std(), 4)

    design = basis(coverage)
    solver = np.linalg.pinv(design)
    fitted = solver @ advantage
    errors = []
    for residual in (advantage - design @ fitted).T:
        by_draw = np.stack([np.bincount(draw, row * residual) for row in solver])
        errors.append(np.linalg.norm(basis(grid) @ by_draw, axis=1))
    return basis(grid) @ fitted, np.stack(errors, axis=1)

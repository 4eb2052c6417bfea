"""Choose one option from each group, for the most gain within limits, exactly."""

import time
from dataclasses import dataclass

import numpy as np

from glossina.base.types import Array

_SCALE = 1e6
"""The solver's tolerances are absolute, about 1e-6. Gains and costs are scaled so that these fall near rounding."""
_ROUNDING = 1e-12
_CORE = 24


@dataclass(frozen=True)
class Plan:
    choice: Array
    """The option of each group."""
    gap: float
    """How much more gain another plan might have: 0 once this one is proved best."""


class Knapsack:
    def __init__(self, cost: Array, gain: Array, time_limit: float) -> None:
        """`cost` is over (group, option, limit) and `gain` over (group, option). NaN marks what a group lacks."""
        self.cost, self.gain, self.time_limit = cost, gain, time_limit
        self.groups = np.arange(len(gain))
        self.rounding = _ROUNDING * np.nanmax(abs(cost), axis=1).sum(0)
        as_good = (cost[:, :, None] <= cost[:, None]).all(3) & (gain[:, :, None] >= gain[:, None])
        earlier = np.triu(np.ones(as_good.shape[1:], bool), 1)
        beaten = (as_good & (~as_good.transpose(0, 2, 1) | earlier)).any(1)
        self.useful = ~beaten & ~np.isnan(gain)

    def spending(self, choice: Array) -> Array:
        return self.cost[self.groups, choice].sum(0)

    def fits(self, choice: Array, limits: Array) -> bool:
        return bool((self.spending(choice) <= limits + self.rounding).all())

    def richest(self) -> Array:
        """The most gain at any cost."""
        best = self.useful & (self.gain == np.nanmax(self.gain, axis=1, keepdims=True))
        return np.where(best, self.cost.sum(2), np.inf).argmin(1)

    def leanest(self, limits: Array) -> Array:
        """The plan whose greatest excess over the limits is least."""
        cheapest = np.where(self.useful, self.cost.sum(2), np.inf).argmin(1)
        floor = np.nanmin(self.cost, axis=1).sum(0)
        if (self.spending(cheapest) - limits).max() <= (floor - limits).max():
            return cheapest
        found = self._solve(np.zeros(self.gain.shape), self.cost, limits, self.useful, self.time_limit, excess=True)
        plans = [cheapest] + ([found.choice] if found else [])
        return min(plans, key=lambda choice: (self.spending(choice) - limits).max())

    def best(self, limits: Array, start: Array) -> Plan:
        """`start` is any plan that fits. Of plans with equal gain, the cheapest is taken."""
        if self.fits(richest := self.richest(), limits):
            return Plan(richest, 0.0)
        deadline = time.monotonic() + self.time_limit
        ceiling, regret = self._relaxed(limits)
        noise = _ROUNDING * 1e3 * (np.nanmax(abs(self.gain), axis=1).sum() + abs(ceiling))

        def contenders(plan: Array) -> Array:
            """The only options that a plan as good as this one can hold."""
            return regret <= ceiling - self._total(plan) + noise

        # Most groups have an obvious choice. A search among the few that do not rules out nearly all other options.
        best, most = start, ceiling
        close = np.sort(regret[self.useful])[: len(regret) + _CORE][-1]
        for allowed in (regret <= close + noise, None):
            allowed = contenders(best) if allowed is None else allowed
            found = self._fitting(self.gain, self.cost, limits, allowed, (deadline - time.monotonic()) / 2)
            if found and self._total(found.choice) >= self._total(best):
                best = found.choice
            if found and (allowed >= contenders(best)).all():
                most = min(ceiling, self._total(found.choice) + found.gap)
                break
        gap = max(most - self._total(best), 0)
        if gap == 0:
            rows = np.concatenate([self.cost, -self.gain[..., None]], axis=2)
            as_much = np.append(limits, -self._total(best))
            cheaper = self._fitting(-self.cost.sum(2), rows, as_much, contenders(best), deadline - time.monotonic())
            if cheaper and self.spending(cheaper.choice).sum() < self.spending(best).sum():
                best = cheaper.choice
        return Plan(best, gap)

    def _total(self, choice: Array) -> float:
        return float(self.gain[self.groups, choice].sum())

    def _relaxed(self, limits: Array) -> tuple[float, Array]:
        """A ceiling on the gain, and the least by which each option keeps a plan below it.

        Any prices of the limits give such bounds. Those of the problem that may split its groups give the tightest.
        """
        from scipy import sparse
        from scipy.optimize import linprog

        group, option = np.nonzero(self.useful)
        unit, worth = np.nanmax(abs(self.cost)) or 1, np.nanmax(abs(self.gain)) or 1
        one_each = sparse.csr_array((np.ones(len(group)), (group, np.arange(len(group)))))
        result = linprog(
            -self.gain[group, option] / worth,
            self.cost[group, option].T / unit,
            (limits + self.rounding) / unit,
            one_each,
            np.ones(len(self.gain)),
        )
        prices = (-result.ineqlin.marginals * worth / unit).clip(0) if result.success else np.zeros(len(limits))
        net = np.where(self.useful, self.gain - self.cost @ prices, -np.inf)
        return net.max(1).sum() + prices @ (limits + self.rounding), net.max(1, keepdims=True) - net

    def _fitting(self, gain: Array, cost: Array, limits: Array, allowed: Array, seconds: float) -> Plan | None:
        """The solver may take a millionth of an option, so that its plan, made whole, oversteps or falls short.

        Such a plan is noted and ruled out, and the search repeated.
        """
        deadline = time.monotonic() + seconds
        seen: list[Array] = []
        rounding, noise = (_ROUNDING * np.nanmax(abs(each), axis=1).sum(0) for each in (cost, gain))
        best, most, ceiling = None, -np.inf, np.inf
        while ceiling > most + noise:
            plan = self._solve(gain, cost, limits + rounding, allowed, deadline - time.monotonic(), seen)
            if plan is None:
                ceiling = most if time.monotonic() < deadline else ceiling
                break
            total = gain[self.groups, plan.choice].sum()
            if total > most and (cost[self.groups, plan.choice].sum(0) <= limits + rounding).all():
                best, most = plan.choice, total
            ceiling = min(ceiling, total + plan.gap)
            seen.append(plan.choice)
        return None if best is None else Plan(best, ceiling - most if ceiling > most + noise else 0.0)

    def _solve(
        self,
        gain: Array,
        cost: Array,
        limits: Array,
        allowed: Array,
        seconds: float,
        refused: list[Array] | None = None,
        excess: bool = False,
    ) -> Plan | None:
        from scipy import sparse
        from scipy.optimize import Bounds, LinearConstraint, milp

        if seconds <= 0:
            return None
        group, option = np.nonzero(allowed)
        floor = np.where(allowed[..., None], cost, np.inf).min(1)
        extra, room = cost[group, option] - floor[group], limits - floor.sum(0)
        loss = np.where(allowed, gain, -np.inf).max(1)[group] - gain[group, option]
        unit = np.full(len(limits), extra.max()) if excess else extra.max(0)
        unit, worth = np.where(unit > 0, unit, 1) / _SCALE, (loss.max() or 1) / _SCALE
        count = len(group)
        one_each = sparse.csr_array((np.ones(count), (group, np.arange(count))), shape=(len(gain), count + 1))
        constraints = [
            LinearConstraint(one_each, 1, 1),
            LinearConstraint(np.vstack([extra / unit, -np.ones(len(limits))]).T, ub=room / unit),
            *(LinearConstraint(np.append(plan[group] == option, 0), ub=len(gain) - 1) for plan in refused or ()),
        ]
        slack = np.inf if excess else 0
        result = milp(
            np.append(loss / worth, float(excess)),
            constraints=constraints,
            integrality=np.append(np.ones(count), 0),
            bounds=Bounds(np.append(np.zeros(count), -slack), np.append(np.ones(count), slack)),
            # Presolving can discard the best plan when another lies within a rounding of the limit.
            options={"mip_rel_gap": 0, "time_limit": seconds, "presolve": False},
        )
        if result.x is None:
            return None
        taken = np.zeros(gain.shape)
        taken[group, option] = result.x[:-1]
        choice = taken.argmax(1)
        return Plan(choice, loss[choice[group] == option].sum() - (result.mip_dual_bound or 0) * worth)

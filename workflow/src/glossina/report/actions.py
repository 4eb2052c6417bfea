"""What a zone would do differently under each strategy, from what the strategies do rather than from their names."""

import itertools
from typing import Any

import xarray as xr

_ACTIVITIES = ("passive", "screened", "bank_km")


def actions(projection: xr.Dataset, comparator: str) -> list[list[dict[str, Any]]]:
    """By strategy. An action that does not last the whole projection has the year it is `from`, and any it is `to`."""
    years = projection["year"].to_numpy().tolist()
    found: list[list[dict[str, Any]]] = [[] for _ in projection["strategy"]]
    for activity in _ACTIVITIES:
        planned = projection[f"planned_{activity}"].transpose("strategy", "year")
        now = planned.sel(strategy=comparator).to_numpy()
        for own, levels in zip(found, planned.to_numpy(), strict=True):
            changes = zip(map(_change, now, levels), years, strict=True)
            for change, spell in itertools.groupby(changes, lambda pair: pair[0]):
                span = [year for _, year in spell]
                when = {"from": span[0]} if span != years else {}
                when |= {"to": span[-1]} if span[-1] != years[-1] else {}
                own += [{"action": f"{activity}_{change}", **when}] if change else []
    return found


def _change(now: float, then: float) -> str:
    if now == then:
        return ""
    return "start" if not now else "stop" if not then else "more" if then > now else "less"

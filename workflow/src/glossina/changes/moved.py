"""What moved between two runs, told apart from Monte Carlo noise."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from glossina.base.names import slug
from glossina.changes.results import DECISION_SETTINGS, ZoneResults

# Three, since there are hundreds of comparisons, and the errors leave out those of the posterior sample.
STANDARD_ERRORS = 3
_COLUMNS = ["zone", "quantity", "strategy", "old", "new", "difference", "difference_se", "moved", "note"]
_Row = dict[str, Any]


def changes(old: Mapping[str, ZoneResults], new: Mapping[str, ZoneResults], threshold: float) -> pd.DataFrame:
    """One row for everything compared, whether or not it moved."""
    rows = []
    for key in sorted(old.keys() | new.keys()):
        before, after = old.get(key), new.get(key)
        states = _state(before), _state(after)
        own = [{"quantity": "status", "old": states[0], "new": states[1], "moved": states[0] != states[1]}]
        if before and after and before.recommended and after.recommended:
            own += [
                _recommendation(before, after),
                *_p_eot(before, after, threshold),
                _weight(before, after, threshold),
            ]
        rows += [{"zone": (after or old[key]).name, "note": ""} | row for row in own]
    return pd.DataFrame(rows, columns=_COLUMNS).astype({"moved": bool})


def changed_settings(old: Mapping[str, ZoneResults], new: Mapping[str, ZoneResults]) -> list[str]:
    """The decision's settings that differ, in words."""
    pairs = [(old[key].summary, new[key].summary) for key in sorted(old.keys() & new.keys())]
    differences = [
        f"{name} from {before[name]:g} to {after[name]:g}"
        for before, after in pairs
        for name in DECISION_SETTINGS
        if before[name] != after[name] and None not in (before[name], after[name])
    ]
    return list(dict.fromkeys(differences))


def _state(zone: ZoneResults | None) -> str:
    return "absent" if zone is None else slug(zone.summary["fit_status"]).replace("-", "_")


def _recommendation(old: ZoneResults, new: ZoneResults) -> _Row:
    def is_close_call(zone: ZoneResults, rival: str | None) -> bool:
        return rival in zone.strategies and bool(zone.strategies[str(rival)]["close_call"])

    was, still = is_close_call(old, new.recommended), is_close_call(new, old.recommended)
    note = (
        "a close call both times" if was and still else "was a close call" if was else "a close call" if still else ""
    )
    moved = old.recommended != new.recommended and not (was and still)
    return {"quantity": "recommendation", "old": old.recommended, "new": new.recommended, "moved": moved, "note": note}


def _p_eot(old: ZoneResults, new: ZoneResults, threshold: float) -> Iterator[_Row]:
    """Strategy by strategy, so that a change of recommendation does not pass for a change of prospects."""
    if old.summary["eot_year"] != new.summary["eot_year"]:
        yield {"quantity": "p_eot", "moved": False, "note": "not compared: it is for different years"}
        return
    for name, after in new.strategies.items():
        if before := old.strategies.get(name):
            error = math.hypot(before["p_eot_se"] or 0, after["p_eot_se"] or 0)
            yield {"quantity": "p_eot", "strategy": name} | _shift(before["p_eot"], after["p_eot"], error, threshold)


def _weight(old: ZoneResults, new: ZoneResults, threshold: float) -> _Row:
    weights, errors = [], []
    for zone in (old, new):
        weight = zone.fits.get("animals", {}).get("weight") or 0.0
        # The weight is the logistic function of the log Bayes factor.
        errors.append(weight * (1 - weight) * math.hypot(*(fit["log_evidence_se"] or 0 for fit in zone.fits.values())))
        weights.append(weight)
    unreliable = any(
        not fit["evidence_reliable"] for zone in (old, new) if len(zone.fits) > 1 for fit in zone.fits.values()
    )
    note = "other variants were fitted" if old.fits.keys() != new.fits.keys() else "weights unreliable" * unreliable
    return {"quantity": "weight_animals", "note": note} | _shift(weights[0], weights[1], math.hypot(*errors), threshold)


def _shift(old: float, new: float, error: float, threshold: float) -> _Row:
    difference = round(new - old, 10)
    moved = abs(difference) >= threshold and abs(difference) > STANDARD_ERRORS * error
    return {"old": old, "new": new, "difference": difference, "difference_se": error, "moved": moved}

"""What is kept of each year of a run."""

import numpy as np

from glossina.base.types import Array
from glossina.transmission.reporting import Reported
from glossina.transmission.stochastic import YearEvents

YearRecord = dict[str, Array]


def record(events: YearEvents, reported: Reported) -> YearRecord:
    kept = ("new_infections", "deaths", "person_days_1", "person_days_2", "infected_humans", "infected_animals")
    counts = {name: getattr(events, name) for name in kept}
    counts["detected"] = events.active_1 + events.active_2 + events.passive_1 + events.passive_2
    counts |= {f"reported_{name}": values for name, values in vars(reported).items()}
    # Signed, so that a user who subtracts one strategy from another gets the right answer.
    return {
        name: values.astype(np.float32 if values.dtype.kind == "f" else np.int32) for name, values in counts.items()
    }


def reported_cases(kept: dict[str, Array]) -> Array:
    active = kept["reported_active_1"] + kept["reported_active_2"]
    return active + kept["reported_passive_1"] + kept["reported_passive_2"]


def by_run_and_year(yearly: list[YearRecord]) -> dict[str, Array]:
    return {name: np.stack([year[name] for year in yearly]).T for name in yearly[0]}

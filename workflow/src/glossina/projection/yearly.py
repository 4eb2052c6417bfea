"""What is kept of each year of a run."""

import numpy as np

from glossina.base.types import Array
from glossina.transmission.reporting import Reported
from glossina.transmission.stochastic import YearEvents


def record(events: YearEvents, reported: Reported) -> dict[str, Array]:
    kept = ("new_infections", "deaths", "person_days_1", "person_days_2", "infected_humans", "infected_animals")
    counts = {name: getattr(events, name) for name in kept}
    counts["detected"] = events.active_1 + events.active_2 + events.passive_1 + events.passive_2
    counts |= {f"reported_{name}": values for name, values in vars(reported).items()}
    # Signed, so that a user who subtracts one strategy from another gets the right answer.
    return {
        name: values.astype(np.float32 if values.dtype.kind == "f" else np.int32) for name, values in counts.items()
    }


def by_run_and_year(yearly: list[dict[str, Array]]) -> dict[str, Array]:
    return {name: np.stack([year[name] for year in yearly], axis=1) for name in yearly[0]}

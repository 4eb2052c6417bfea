"""Draw populations, and keep those whose prevalence before treatment falls in a band."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count, islice

from glossina.base.errors import InputError
from glossina.base.random import Streams
from glossina.studies.filariasis.population import Population
from glossina.studies.filariasis.settings import Band, Model

# A band that fewer than about 2 draws in 100 reach would take hours to fill, and only from a corner of the ranges.
_TRIAL_DRAWS, _LEAST_HITS = 250, 5
_MOST_DRAWS = 10_000


@dataclass(frozen=True)
class Baseline:
    population: Population
    bite_aggregation: float
    vector_host_ratio: float
    adherence_correlation: float
    prevalence: float
    draws: int
    """How many populations were burnt in to come to this one."""


def baseline_in(band: Band, model: Model, streams: Streams) -> Baseline:
    tried = []
    for candidate in islice(_candidates(band, model, streams), _MOST_DRAWS):
        if band.holds(candidate.prevalence):
            return candidate
        tried.append(candidate.prevalence)
    raise _out_of_reach(band, model, tried)


def check_reach(band: Band, model: Model, streams: Streams) -> None:
    tried, hits = [], 0
    for candidate in islice(_candidates(band, model, streams), _TRIAL_DRAWS):
        tried.append(candidate.prevalence)
        hits += band.holds(candidate.prevalence)
        if hits == _LEAST_HITS:
            return
    raise _out_of_reach(band, model, tried)


def _candidates(band: Band, model: Model, streams: Streams) -> Iterator[Baseline]:
    priors = model.bite_aggregation, band.vector_host_ratio or model.vector_host_ratio, model.adherence_correlation
    random = streams.generator("parameters")
    for draw in count(1):
        aggregation, ratio, correlation = (float(prior.quantile(random.random(1))[0]) for prior in priors)
        population = Population(model, aggregation, ratio, streams.under(draw)).burn_in()
        yield Baseline(population, aggregation, ratio, correlation, population.prevalence(), draw)


def _out_of_reach(band: Band, model: Model, tried: list[float]) -> InputError:
    low, high = (band.vector_host_ratio or model.vector_host_ratio).support
    key = "the band's vector_host_ratio" if band.vector_host_ratio else "filariasis.model.vector_host_ratio"
    below, above = sum(each < band.lower for each in tried), sum(each >= band.upper for each in tried)
    remedy = "higher values" if not above else "lower values" if not below else "a wider band, or other values"
    return InputError(
        f"filariasis.bands: {band.label} is out of reach. Of {len(tried)} populations, {len(tried) - below - above} "
        f"fell in it; their baseline prevalence ran from {min(tried):.1%} to {max(tried):.1%}. Expected {remedy} of "
        f"{key} (now {low:g} to {high:g}) or of filariasis.model.bite_aggregation."
    )

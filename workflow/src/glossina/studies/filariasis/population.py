"""One population of TRANSFIL: who lives when, and the state that the kernel steps. Month 0 ends the burn-in."""

import copy
import math
from functools import cached_property
from typing import Self

import numpy as np

from glossina.base.random import Streams
from glossina.base.types import Array, Floats
from glossina.studies.filariasis import kernel
from glossina.studies.filariasis.settings import Model, Test

_FIRST_LARVAE = 5.0
_IMPORTED_LARVAE = 10.0  # Someone who imports has the worms of long exposure to this many larvae a mosquito.


class Population:
    def __init__(self, model: Model, bite_aggregation: float, vector_host_ratio: float, streams: Streams) -> None:
        self.model, self._streams = model, streams
        random, start = streams.generator("people"), -12 * model.burn_in_years
        self.places = _places(model, bite_aggregation, random)
        cells = 4 * model.people
        self._guide = np.searchsorted(self.places["cumulative_share"], np.arange(cells) / cells).astype(np.uint32)
        self.births, self._deaths = _lives(model, random)
        self._fixed = _fixed(model, vector_host_ratio, self.places["risk"].sum(), random)

        self._clock = np.zeros(1, kernel.CLOCK)
        self._clock[0] = (start, model.people, 0, kernel.NEVER, _FIRST_LARVAE, model.importation, 0)
        self.people = np.zeros(model.people, kernel.PERSON)
        first = self.births[: model.people]
        self.people["life"][first["place"]] = np.arange(model.people)
        self.people["born"][first["place"]] = first["month"]
        self.people["slot"] = kernel.NO_SLOT
        self.people["fertile_from"] = self.people["imported_in"] = kernel.NEVER
        self._carriers = np.zeros((kernel.CARRIER_ROWS, model.people))
        self.month = start
        self.yearly = np.zeros((model.horizon_years + 1, len(kernel.YEARLY)), np.int32)
        self._years_recorded = 0

    def copy(self) -> Self:
        """The same people with the same luck, to be treated differently from now on."""
        other = copy.copy(self)
        other._clock, other.yearly, other._carriers = self._clock.copy(), self.yearly.copy(), self._carriers.copy()
        other.people = self.people.view(np.int32).copy().view(kernel.PERSON)  # Records copy field by field.
        return other

    def burn_in(self) -> Self:
        self._step_to(0)
        return self

    def advance(self, month: int) -> None:
        """Fills `yearly` on the way, at the start of each year and before its round."""
        if not self.month <= month <= 12 * self.model.horizon_years:
            raise ValueError(f"month {month} is past, or beyond the horizon")
        while 12 * self._years_recorded <= month:
            self._step_to(12 * self._years_recorded)
            kernel.record(self._fixed, self._clock, self.people, self._carriers, self.tolerated_worms, self.yearly)
            self._years_recorded += 1
        self._step_to(month)

    def treat(self, adherence: Floats) -> None:
        kernel.treat(self._fixed, self._clock, self.people, self._carriers, adherence)

    def tested(self, youngest_age: int, test: Test = "mf") -> tuple[int, int]:
        """The size of the age group, and its positives."""
        return kernel.tested(self._fixed, self._clock, self.people, self._carriers, 12 * youngest_age, test != "mf")

    def prevalence(self, youngest_age: int | None = None, test: Test = "mf") -> float:
        group, positive = self.tested(self.model.prevalence_age if youngest_age is None else youngest_age, test)
        return positive / max(group, 1)

    def survey(self, youngest_age: int, sizes: Array, test: Test = "mf") -> Floats:
        """The prevalence found by samples of rising sizes. One larger than the group takes all of it."""
        return kernel.sampled(self._fixed, self._clock, youngest_age, *self.tested(youngest_age, test), sizes)

    def adherence(self, coverage: float, correlation: float) -> Floats:
        """Each life's lasting chance of taking a round."""
        random, chance = self._streams.generator("adherence", repr(coverage)), np.full(len(self.births), coverage)
        later = self._deaths > 0
        if correlation == 1:
            chance[later] = random.random(later.sum()) < coverage
        elif correlation > 0:
            weight = (1 - correlation) / correlation
            chance[later] = random.beta(coverage * weight, (1 - coverage) * weight, later.sum())
        return chance

    @cached_property
    def tolerated_worms(self) -> Floats:
        """The lifetime worms beyond which each life has lymphoedema, and hydrocele."""
        random, morbidity = self._streams.generator("morbidity"), self.model.morbidity
        later, susceptibility = self._deaths > 0, np.zeros((len(self.births), 2))
        for column, shape in enumerate((morbidity.lymphoedema_shape, morbidity.hydrocele_shape)):
            susceptibility[later, column] = random.gamma(shape, 1 / shape, later.sum())
        susceptibility[later, 1] *= random.random(later.sum()) < 0.5
        with np.errstate(divide="ignore", over="ignore"):
            return morbidity.threshold / susceptibility

    @property
    def infection(self) -> Floats:
        """Male worms, female worms and microfilariae, by place."""
        carriers, everyone = self._carriers[:, : self._clock["carriers"][0]], np.zeros((3, self.model.people))
        everyone[:, carriers[kernel.WHERE].astype(int)] = carriers[[kernel.MALES, kernel.FEMALES, kernel.MF]]
        return everyone

    @property
    def larvae(self) -> float:
        return float(self._clock["larvae"][0])

    @property
    def importation(self) -> float:
        return float(self._clock["importation"][0])

    def _step_to(self, month: int) -> None:
        if month > self.month:
            state = self.people, self._carriers
            kernel.advance(self._fixed, self._clock, self.places, self._guide, self.births, *state, month)
            self.month = month


def _places(model: Model, bite_aggregation: float, random: np.random.Generator) -> Array:
    places = np.zeros(model.people, kernel.PLACE)
    # In falling order, the many who are hardly ever bitten lie together, out of the way of the search for a bite.
    places["risk"] = np.sort(random.gamma(bite_aggregation, 1 / bite_aggregation, model.people))[::-1]
    places["risk"][0] = max(places["risk"][0], 1e-300)
    cumulative = np.cumsum(places["risk"])
    places["cumulative_share"] = cumulative / cumulative[-1]
    under_net = random.permutation(model.people) < round(model.nets.coverage * model.people)
    places["bites_with_nets"] = 1 - model.nets.bite_reduction * under_net
    return places


def _lives(model: Model, random: np.random.Generator) -> tuple[Array, Array]:
    """Every birth up to the horizon, in order, and the month in which each of those lives ends."""
    rate, longest, start = model.biology.human_death, 12 * model.biology.oldest_age, -12 * model.burn_in_years
    stable_age = -np.log1p(random.random(model.people) * math.expm1(-rate * longest)) / rate
    place, born = np.arange(model.people), start - stable_age.astype(int)
    generations = []
    while len(place):
        months_left = 1 + np.minimum(random.standard_exponential(len(place)) / rate, longest).astype(int)
        ends = np.minimum(np.maximum(born, start) + months_left, born + longest)
        generations.append((born, place, ends))
        replaced = ends <= 12 * model.horizon_years
        place, born = place[replaced], ends[replaced]
    born, place, ends = map(np.concatenate, zip(*generations, strict=True))
    order = np.argsort(born.astype(np.int16), kind="stable")  # NumPy sorts short integers by radix.
    births = np.empty(len(order), kernel.BIRTH)
    births["month"], births["place"] = born[order], place[order]
    return births, ends[order]


def _fixed(model: Model, vector_host_ratio: float, total_risk: float, random: np.random.Generator) -> Array:
    biology, nets, drug = model.biology, model.nets, model.drug
    bites = biology.bites_per_mosquito
    worms = bites * vector_host_ratio * biology.larvae_leaving * biology.larvae_entering * biology.larvae_maturing

    def larvae_at_most(net_coverage: float) -> float:
        gain = bites * biology.mosquito_infection * (1 - nets.bite_reduction * net_coverage) * biology.uptake_limit
        return gain / (biology.mosquito_death + bites * (nets.mosquito_killing * net_coverage + biology.larvae_leaving))

    values = {
        "key": random.integers(2**64, dtype=np.uint64),
        "anopheles": biology.vector == "anopheles",
        "binomial_killing": drug.worm_killing == "binomial",
        "exposure_months": 12 * biology.full_exposure_age,
        "sterile_months": drug.sterile_months,
        "treatment_age": 12 * drug.youngest_age,
        "prevalence_age": 12 * model.prevalence_age,
        "total_risk": total_risk,
        "worms_per_larva": worms,
        "imported_worms": 0.5 * worms * _IMPORTED_LARVAE / biology.worm_death,
        "worm_death": biology.worm_death,
        "mf_birth": biology.mf_birth,
        "mf_death": biology.mf_death,
        "uptake_rate": biology.uptake_slope / biology.uptake_limit,
        "larvae_at_most": larvae_at_most(0),
        "larvae_at_most_with_nets": larvae_at_most(nets.coverage),
        "worm_survival": 1 - drug.worms_killed,
        "mf_survival": 1 - drug.mf_killed,
    }
    return np.array([tuple(values[name] for name in kernel.FIXED.names or ())], kernel.FIXED)

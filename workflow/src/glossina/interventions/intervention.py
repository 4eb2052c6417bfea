"""What an intervention is, and what it is told."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

from glossina.base.types import Array, Floats, Record
from glossina.interventions.costs import Activity, Caseload, CostRules, Draws
from glossina.interventions.stopping import CessationSettings
from glossina.interventions.words import Words
from glossina.zones.zone import PlanName


@dataclass(frozen=True)
class ControlPlan:
    name: PlanName
    bank_km: float
    case_coverage: float
    """Its mean, where it is uncertain."""
    assumed: bool


@dataclass(frozen=True)
class Means:
    """What a zone offers its strategies."""

    head_counts: Mapping[str, int]
    population: Callable[[int], float]
    """In a year."""
    plans: Mapping[str, ControlPlan]
    tsetse_reduction: float


@dataclass(frozen=True)
class Outset:
    """The runs at the present."""

    quiet: Array
    """Years in a row without a case."""
    rules: CessationSettings
    had_vector_control: bool
    coverage: Mapping[str, Floats]
    """Each run's, by plan."""


@dataclass
class Effort:
    """All that the transmission model can be told about a year. Interventions act by setting it."""

    screened: Floats | float = 0.0
    passive: bool = False
    tsetse_reduction: Floats | float = 0.0
    controlled: Array | bool = False

    @property
    def looked(self) -> Array | bool:
        """Whether anybody looks for cases."""
        return (self.screened > 0) | self.passive


class UnavailableError(Exception):
    """The zone cannot have what a strategy asks for under `key`."""

    def __init__(self, key: tuple[str, ...], reason: str) -> None:
        super().__init__(reason)
        self.key, self.reason = key, reason


class Intervention(ABC):
    """The class says what it is and costs. An instance follows it through the years of a strategy's runs."""

    name: ClassVar[str]
    """Its cost is the outcome `cost_NAME`."""
    flag: ClassVar[str]
    """The projection's variable for whether a run has it in a year."""
    Keys: ClassVar[type[Record]]
    """What a strategy may say of it."""
    Terms: ClassVar[type[Record]]
    """What those keys come to in one zone and year."""
    Prices: ClassVar[type[Record]] = Record
    """Its keys under `economics.inputs`."""
    stored: ClassVar[tuple[str, ...]] = ()
    """The terms that the projection keeps, and that `activity` gets."""
    labels: ClassVar[Mapping[str, tuple[str, str]]]
    """The long name and units of its flag, stored terms, prices, cost and outputs."""

    def __init__(self, outset: Outset) -> None:
        self.outset = outset

    @staticmethod
    @abstractmethod
    def terms(keys: Any, means: Means, year: int) -> Record:
        """Raises an UnavailableError."""

    @staticmethod
    @abstractmethod
    def words(keys: Any, terms: Any) -> Words: ...

    @abstractmethod
    def act(self, terms: Any, rules: CessationSettings, effort: Effort) -> Array:
        """Adds its effect to the year's effort, and says which runs have it."""

    def end_year(self, reported: Array, looked: Array | bool) -> None:  # noqa: B027
        """Learns of each run's reported cases."""

    @staticmethod
    @abstractmethod
    def activity(on: Floats, terms: Mapping[str, Floats], cases: Caseload, draws: Draws, rules: CostRules) -> Activity:
        """What it uses and costs. `on` is its flag, and everything broadcasts to (year, run)."""

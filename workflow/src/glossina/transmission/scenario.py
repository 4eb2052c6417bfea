"""A what-if scenario for `glossina simulate`."""

from pathlib import Path
from typing import Literal

from pydantic import Field

from glossina.base import bundled
from glossina.base.documents import complaint, validated
from glossina.base.types import NonNegative, Number, OpenShare, Positive, Record, Share, Year
from glossina.files.yaml_file import read_document
from glossina.transmission.history import History
from glossina.transmission.settings import TransmissionSettings, VectorControl

_POPULATION_YEAR = 2015  # Part of the key's name.
_TOGETHER = (("d_change", "d_steep", "eta_amp", "gamma_amp"), ("f_A", "k_A"))


class ScenarioParameters(Record):
    R0: Positive = Field(le=20)
    r: Positive = Field(le=1000)
    k1: OpenShare
    eta_post: NonNegative = Field(le=0.02)
    gamma_post: Positive = Field(le=0.05)
    gamma_pre: Positive = Field(le=0.05)
    specificity: Share
    u: Share
    specificity_msf: Share | None = None
    d_change: Number | None = None
    d_steep: NonNegative | None = None
    eta_amp: NonNegative | None = Field(None, le=50)
    gamma_amp: NonNegative | None = Field(None, le=20)
    f_A: Share | None = None
    k_A: Positive | None = None


class Scenario(Record):
    format_version: Literal[1] = 1
    population_2015: Number = Field(ge=10, le=1e7)
    parameters: ScenarioParameters
    screened: dict[Year, NonNegative] = Field(min_length=1)
    perfect_specificity_from: Year | None = None
    vector_control: VectorControl | None = None
    transmission: TransmissionSettings

    @property
    def years(self) -> range:
        return range(min(self.screened), max(self.screened) + 1)

    @property
    def history(self) -> History:
        fixed = self.transmission
        if self.perfect_specificity_from is not None:
            fixed = fixed.model_copy(update={"perfect_specificity_from": self.perfect_specificity_from})
        population = self.population_2015 * (1 + fixed.population_growth) ** (fixed.reference_year - _POPULATION_YEAR)
        start = fixed.activities_start or min(fixed.early_start, self.years.start)
        return History(fixed, population, start, self.vector_control)


def read_scenario(path: Path) -> Scenario:
    document = read_document(path)
    own = document.values.get("transmission") or {}
    defaults = read_document(bundled.DEFAULTS / "transmission.yaml").values["transmission"] | {
        "perfect_specificity_from": None
    }
    fixed = defaults | own if isinstance(own, dict) else own
    scenario = validated(Scenario, document.values | {"transmission": fixed}, [document])

    given = scenario.parameters.model_dump(exclude_none=True)
    for group in _TOGETHER:
        missing = [name for name in group if name not in given]
        if 0 < len(missing) < len(group):
            raise complaint(
                [document], ("parameters", missing[0]), f"is missing; expected all of {', '.join(group)}, or none."
            )
    if given.get("f_A", 0) > (most := 1 - scenario.transmission.f_H):
        raise complaint([document], ("parameters", "f_A"), f"is {given['f_A']}; expected at most 1 - f_H = {most:g}.")
    return scenario

"""The settings of the rules by which activities stop, and the count of quiet years that they go by."""

import numpy as np

from glossina.base.types import Array, Count, PositiveCount, Record
from glossina.interventions.words import Words


class CessationSettings(Record):
    """A quiet year is one in which cases were looked for and none was reported."""

    screening_quiet_years: PositiveCount
    """After these, active screening pauses, has one last round, and stops."""
    screening_pause_years: Count | None
    """`null` stops it at once, without a last round."""
    intensified_least_years: Count
    passive_quiet_years: PositiveCount | None
    """After these, passive screening is costed at one clinic. `null` keeps all clinics."""
    vector_control_quiet_years: PositiveCount
    vector_control_least_years: PositiveCount
    """Years with targets, in a zone that has had no vector control."""
    vector_control_least_years_existing: PositiveCount
    """The same in a zone that has."""


_RULES = {
    "screening_quiet_years": ("quiet years before screening pauses", "années sans cas avant la pause du dépistage"),
    "screening_pause_years": ("years of pause before a last round", "années de pause avant un dernier passage"),
    "intensified_least_years": ("least years of intensified screening", "années minimales de dépistage intensifié"),
    "passive_quiet_years": ("quiet years before clinics scale back", "années sans cas avant la réduction du passif"),
    "vector_control_quiet_years": ("quiet years before targets stop", "années sans cas avant l\u2019arrêt des écrans"),
    "vector_control_least_years": ("least years of new targets", "années minimales de nouveaux écrans"),
    "vector_control_least_years_existing": (
        "least years of existing targets",
        "années minimales d\u2019écrans existants",
    ),
}
_NO_RULE = {
    "screening_pause_years": Words(en="no last round of screening", fr="pas de dernier passage de dépistage"),
    "passive_quiet_years": Words(en="clinics never scale back", fr="dépistage passif jamais réduit"),
}


def rule_words(key: str, years: int | None) -> Words:
    english, french = _RULES[key]
    return _NO_RULE[key] if years is None else Words.of(english + " ({})", french + " ({})", years)


def quiet_years_after(quiet: Array, reported: Array, looked: Array | bool) -> Array:
    """Years in a row without a case. A year in which nobody looked neither counts nor breaks the row."""
    return np.where(reported > 0, 0, quiet + looked)

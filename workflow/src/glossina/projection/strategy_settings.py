"""A strategy as the config states it. Its keys are those of the interventions."""

from copy import copy
from typing import Any

from pydantic import Field, create_model, model_serializer

from glossina.base.types import Record, Year
from glossina.interventions.known import INTERVENTIONS
from glossina.interventions.stopping import CessationSettings
from glossina.interventions.words import NO_WORDS, Words


class _Some(Record):
    """Some keys of another record. One that is left out differs from one that is `null`."""

    @property
    def given(self) -> dict[str, Any]:
        return {name: value for name, value in self if name in self.model_fields_set}

    @model_serializer
    def _only_those_given(self) -> dict[str, Any]:
        return self.given


def _some_of(whole: type[Record]) -> Any:
    fields: dict[str, Any] = {}
    for key, field in whole.model_fields.items():
        optional = copy(field)
        optional.default = None
        fields[key] = field.annotation, optional
    return create_model(f"Some{whole.__name__}", __base__=_Some, **fields)


class OwnCessation(_some_of(CessationSettings)):  # type: ignore[misc]
    """Stopping rules that replace those of projection.cessation."""


class Keys(*(each.Keys for each in reversed(INTERVENTIONS)), Record):  # type: ignore[misc]
    cessation: OwnCessation = OwnCessation()


class Change(_some_of(Keys)):  # type: ignore[misc]
    """The keys that change."""


_PAPERS_KEYS = {"screening", "vector_control", "passive", "label"}


class StrategySettings(Keys):
    changes: dict[Year, Change] = Field(default={})
    """From each of these years on, the keys that it names replace the earlier ones."""
    label: Words = NO_WORDS
    """What tables, figures and the report call it."""

    def phases(self, present: int) -> dict[int, Keys]:
        """The keys in force from each year in which they change."""
        now = Keys.model_construct(**{name: getattr(self, name) for name in Keys.model_fields})
        phases = {present: now}
        for year, change in sorted(self.changes.items()):
            rules = now.cessation.given | change.given.get("cessation", OwnCessation()).given
            phases[year] = now = now.model_copy(update=change.given | {"cessation": OwnCessation(**rules)})
        return phases

    @property
    def is_plain(self) -> bool:
        """Whether it is three fixed words, as the paper's strategies are."""
        own = (name for name, field in type(self).model_fields.items() if getattr(self, name) != field.default)
        return isinstance(self.screening, str) and _PAPERS_KEYS.issuperset(own)

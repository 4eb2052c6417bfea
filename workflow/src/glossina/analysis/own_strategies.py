"""A zone's plan with strategies that a caller gives, in place of the config's."""

from copy import copy
from typing import Any

from glossina.analysis.plan import ZonePlan
from glossina.base.documents import Document, complaint, validated
from glossina.base.errors import InputError
from glossina.interventions.intervention import UnavailableError
from glossina.projection.settings import ProjectionSettings
from glossina.projection.strategies import strategy_of


def with_own_strategies(plan: ZonePlan, strategies: Any) -> ZonePlan:
    """The comparator comes first, as the config has it."""
    source, settings, comparator = [Document("strategies", {})], plan.config.projection, plan.comparator
    if not isinstance(strategies, dict) or not all(isinstance(each, dict) for each in strategies.values()):
        raise InputError('strategies: expected each by its name, as in {"half": {"screening": {"share": 0.5}}}.')
    if comparator in strategies:
        raise complaint(source, (comparator,), "is the comparator, which is always there; expected another name.")
    chosen = {settings.strategy_set: {comparator: settings.strategies[comparator], **strategies}}
    try:
        settings = validated(ProjectionSettings, dict(settings) | {"strategy_sets": chosen}, source)
    except InputError as error:
        raise InputError(str(error).replace(f"strategy_sets.{settings.strategy_set}.", "", 1)) from None

    resolved = []
    for name in settings.strategies:
        try:
            resolved.append(strategy_of(name, plan.means, settings))
        except UnavailableError as error:
            problem = f"is not possible in {plan.zone.zone}, which {error.reason}."
            raise complaint(source, (name, *error.key), problem) from None
    other = copy(plan)
    other.projection = plan.projection.model_copy(update={"strategies": tuple(resolved), "settings": settings})
    return other

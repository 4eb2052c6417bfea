"""What a user should know of their own strategies before a job starts: likely slips, and zones that go without."""

from collections.abc import Iterable, Iterator
from typing import Any

from glossina.analysis.config import LayeredConfig
from glossina.base.documents import Document, KeyPath
from glossina.base.errors import suggestion
from glossina.interventions.intervention import UnavailableError
from glossina.projection.strategies import means_of, strategy_of
from glossina.zones.zone import Zone

_MOST_NAMED = 5


def strategy_notes(config: LayeredConfig, zones: Iterable[Zone], *, whole: bool = True) -> list[str]:
    """Raises an InputError for a strategy that no zone can have, if these are the `whole` analysis's zones.

    A plain one only gets a note: a set of those is meant to offer each zone the plans that it has.
    """
    own = {(group, name) for _, _, group, name, strategy in _entries(_users(config)) if strategy}
    gone_without: dict[tuple[KeyPath, str], list[str]] = {}
    needed, had = set[str](), set[str]()
    for zone in zones if own else ():
        local = config.for_zone(zone.coordination, zone.zone)
        settings = local.projection
        means = means_of(settings.zone_table.laid_over(zone), local.transmission, settings)
        for name in (name for name in settings.strategies if (settings.strategy_set, name) in own):
            try:
                had.add(strategy_of(name, means, settings).name)
            except UnavailableError as error:
                key = ("projection", "strategy_sets", settings.strategy_set, name, *error.key)
                gone_without.setdefault((key, error.reason), []).append(zone.zone)
                if not settings.strategies[name].is_plain:
                    needed.add(name)

    notes = list(_slips(config))
    for (key, reason), names in gone_without.items():
        more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
        where = f"{', '.join(names[:_MOST_NAMED])}{more}, {'each of ' * (len(names) > 1)}which {reason}"
        areas = [("areas", name) for name in config.user_areas]
        if whole and key[3] in needed - had:
            raise config.complaint(key, f"is not possible in {where}; expected what a chosen zone can have.", areas)
        notes.append(str(config.complaint(key, f"leaves the strategy out of {where}.", areas)))
    return notes


def _slips(config: LayeredConfig) -> Iterator[str]:
    """Entries that change nothing."""
    layers = [*config.bundled, *config.documents]
    used = {section["strategy_set"] for _, _, section in _sections(layers) if "strategy_set" in section}
    known = {(group, name) for _, _, group, name, strategy in _entries(layers) if strategy}
    said = set()
    for document, path, group, name, strategy in _entries(_users(config)):
        if group not in used and group not in said:
            said.add(group)
            problem = f"is not used, since no strategy_set names it.{suggestion(str(group), used)}"
            yield _placed(document, (*path, str(group)), problem)
        elif strategy is None and group in used and (group, name) not in known:
            hint = suggestion(str(name), [each for within, each in known if within == group])
            yield _placed(
                document, (*path, str(group), str(name)), f"removes nothing: there is no such strategy.{hint}"
            )


def _users(config: LayeredConfig) -> list[Document]:
    return [each for each in config.documents if each is not config.bundled[0]]


def _placed(document: Document, path: KeyPath, problem: str) -> str:
    return f"{document.place(path)}: {'.'.join(path)} {problem}"


def _entries(documents: Iterable[Document]) -> Iterator[tuple[Document, KeyPath, str, str, Any]]:
    for document, path, section in _sections(documents):
        for group, strategies in _keys(section.get("strategy_sets")).items():
            for name, strategy in _keys(strategies).items():
                yield document, (*path, "strategy_sets"), group, name, strategy


def _sections(documents: Iterable[Document]) -> Iterator[tuple[Document, KeyPath, dict[str, Any]]]:
    """Each `projection`, of the nation or of an area."""
    for document in documents:
        yield document, ("projection",), _keys(document.values.get("projection"))
        for area, sections in _keys(document.values.get("areas")).items():
            yield document, ("areas", str(area), "projection"), _keys(_keys(sections).get("projection"))


def _keys(node: Any) -> dict[str, Any]:
    return node if isinstance(node, dict) else {}

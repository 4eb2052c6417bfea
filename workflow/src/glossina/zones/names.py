"""Place names: one key for the spellings of each, aliases, and suggestions."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import lru_cache
from operator import eq
from typing import Generic, TypeVar

from rapidfuzz import fuzz, process

from glossina.base.names import slug
from glossina.zones.spellings import Kind, bare

Named = TypeVar("Named")

_UNITS = ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")
_ROMAN = {"x" * (number // 10) + _UNITS[number % 10]: str(number) for number in range(1, 40)}
_SILENT = re.compile(r"^(?:[mng](?=[b-df-hj-np-tv-z]))*(?:t(?=s))?")
_SOUNDS = {
    r"tshi(?=[aeou])|tsh|tch": "c",
    r"(?<![cs])h": "",
    r"ou|w": "u",
    r"y|ie$": "i",
}
_NEAR_MISS = 75


@lru_cache(maxsize=2**18)
def keys(name: str) -> tuple[str, str]:
    """A strict key, blind to case, accents, spacing and numerals; and a loose one, blind to silent initials too."""
    first, *rest = slug(name).split("-")
    words = [first, *(_ROMAN.get(word, word) for word in rest)]
    return "".join(words), "".join(_SILENT.sub("", word) for word in words)


@lru_cache(maxsize=2**14)
def zone_keys(name: str) -> tuple[str, ...]:
    """With a third key, for the ways of writing one sound: Tshilundu and Cilundu, Mwene and Muene."""
    words = slug(name).split("-")
    for spelling, sound in _SOUNDS.items():
        words = [word if word in _ROMAN else re.sub(spelling, sound, word) for word in words]
    return *keys(name), keys(" ".join(words))[1]


def strict(name: str) -> str:
    return keys(name)[0]


def same(one: str, other: str) -> bool:
    return bool(one and other) and (one == other or any(map(eq, keys(one), keys(other))))


def near_miss(name: str, known: Iterable[str]) -> str:
    """The most alike of the known names, or nothing. It is only ever shown to the user."""
    match = process.extractOne(name, list(known), scorer=fuzz.ratio, processor=strict, score_cutoff=_NEAR_MISS)
    return match[0] if match else ""


class NameIndex(Generic[Named]):
    def __init__(self, keys_of: Callable[[str], tuple[str, ...]] = keys) -> None:
        self._keys = keys_of
        self._by_key: list[dict[str, list[Named]]] = [{} for _ in keys_of("")]

    def add(self, name: str, item: Named) -> None:
        for by_key, key in zip(self._by_key, self._keys(name), strict=True):
            if item not in (items := by_key.setdefault(key, [])):
                items.append(item)

    def remove(self, item: Named) -> None:
        for items in (items for by_key in self._by_key for items in by_key.values() if item in items):
            items.remove(item)

    def find(self, name: str, where: Callable[[Named], bool] | None = None) -> list[Named]:
        """Loose matches count only without a strict one, so that Mbulu and Bulu stay apart where both exist."""
        for by_key, key in zip(self._by_key, self._keys(name), strict=True) if name else ():
            if found := [item for item in by_key.get(key, ()) if where is None or where(item)]:
                return found
        return []


@dataclass(frozen=True)
class Alias:
    kind: Kind
    alias: str
    name: str
    province: str = ""
    """Limits the alias to one province."""


class Aliases:
    """Later ones replace earlier ones. An alias may lead to another. The `listed` zones keep their whole names."""

    def __init__(self, aliases: Iterable[Alias] = (), listed: Iterable[str] = ()) -> None:
        aliases, self._listed = list(aliases), {("health_zone", strict(name)) for name in listed}
        self._names = {(each.kind, strict(each.alias), ""): each.name for each in aliases if not each.province}
        for each in aliases:
            if each.province:
                self._names[each.kind, strict(each.alias), strict(self._follow("province", each.province))] = each.name
        self.name = lru_cache(maxsize=2**18)(self._follow)
        self.zone = lru_cache(maxsize=2**16)(self._zone)

    def _zone(self, written: str, province: str = "") -> tuple[str, str]:
        """The right names of a zone and of its province."""
        province = self.name("province", bare("health_zone", written).province or province)
        return self.name("health_zone", written, province), province

    def _follow(self, kind: Kind, written: str, province: str = "") -> str:
        """The right name. In a circle of aliases, it stops before the first repeat."""
        names = [written]
        while True:
            key = strict(names[-1])
            name = self._names.get((kind, key, strict(province))) or self._names.get((kind, key, ""))
            if name is None and (kind, key) not in self._listed:
                name = bare(kind, names[-1]).name
            if name is None or name in names or strict(name) in map(strict, names):
                return names[-1]
            names.append(name)

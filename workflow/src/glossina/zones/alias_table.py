"""Tables of other spellings: the bundled one, and the user's."""

from collections.abc import Collection
from dataclasses import replace
from pathlib import Path
from typing import get_args

from glossina.base.bundled import ROOT
from glossina.files.table import read_table
from glossina.zones.columns import ProgrammeColumn
from glossina.zones.names import Alias, Aliases, strict
from glossina.zones.spellings import Kind

ALIASES = ROOT / "resources" / "aliases.csv"
_KINDS = {
    spelling: kind
    for kind in get_args(Kind)
    for spelling in (kind, kind.replace("_", " "), kind.removeprefix("health_"))
}
_ALIAS_COLUMNS = {
    "kind": ProgrammeColumn("text", ", ".join(get_args(Kind)), choices=tuple(_KINDS), also=("level", "type", "niveau")),
    "alias": ProgrammeColumn("text", "a name"),
    "name": ProgrammeColumn("text", "a name", pattern="name|nom"),
    "province": ProgrammeColumn("text", "a name", optional=True),
}


def read_aliases(own: Path | None, listed: Collection[str]) -> Aliases:
    """The user's lie over the bundled ones, which yield to the spellings of the `listed` zones."""
    names, kept = set(map(strict, listed)), []
    for each in _read(ALIASES):
        if each.kind != "health_zone" or strict(each.alias) not in names:
            kept.append(each)
        elif strict(each.name) not in names:
            kept.append(replace(each, alias=each.name, name=each.alias))
    return Aliases([*kept, *(_read(own) if own else ())], listed)


def _read(path: Path) -> list[Alias]:
    rows = read_table(path, _ALIAS_COLUMNS, labels=["alias"]).rows
    aliases = [
        Alias(_KINDS[row.values["kind"]], row.values["alias"], row.values["name"], row.values["province"] or "")
        for row in rows
    ]
    together = Aliases(aliases)
    first: dict[tuple[str, str, str], tuple[int, str]] = {}
    for row, each in zip(rows, aliases, strict=True):
        number, name = first.setdefault((each.kind, strict(each.alias), strict(each.province)), (row.number, each.name))
        if strict(name) != strict(each.name):
            raise row.complaint(f'row {number} gives this alias to "{name}"; expected one name for each alias.')
    for row, each in zip(rows, aliases, strict=True):
        ends = {strict(together.name(each.kind, start, each.province)) for start in (each.alias, each.name)}
        if len(ends) > 1 and not each.province:
            raise row.complaint("the aliases lead in a circle; expected them to end at one name.")
    return aliases

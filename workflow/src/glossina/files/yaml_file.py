"""YAML and JSON documents, with the line of each key."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Self, cast

import yaml

from glossina.base.documents import Document, KeyPath
from glossina.base.errors import InputError
from glossina.files.numbers import is_ambiguous
from glossina.files.whole import decode, read_bytes, shown

_MOST_VALUES, _MOST_LEVELS = 200_000, 20


class Written(float):
    """A number that keeps its text, since 1.000 may mean a thousand."""

    text: str

    @classmethod
    def of(cls, number: float, text: str) -> Self:
        written = cls(number)
        written.text = text
        return written


def _number(loader: Any, node: yaml.ScalarNode) -> int | float | str:
    """Always in base ten. YAML 1.1 has 0500 in base 8, and 1:30 in base 60."""
    if ":" in node.value:
        return str(node.value)
    if node.tag.endswith("float"):
        number = float(loader.construct_yaml_float(node))
        return Written.of(number, node.value) if is_ambiguous(node.value) else number
    digits = node.value.replace("_", "")
    return int(digits) if digits.lstrip("+-").isdigit() else int(loader.construct_yaml_int(node))


_LOADER: Any = type("Loader", (getattr(yaml, "CSafeLoader", yaml.SafeLoader),), {})
_LOADER.add_constructor("tag:yaml.org,2002:int", _number)
_LOADER.add_constructor("tag:yaml.org,2002:float", _number)


def read_document(path: Path) -> Document:
    name, text = shown(path), decode(read_bytes(path), path).replace("\u00a0", " ")
    if text.lstrip().startswith("{"):
        text = text.replace("\t", " ")  # JSON may be indented with tabs, which YAML refuses.
    try:
        _check_events(text, name)
        values, tree = yaml.load(text, _LOADER), yaml.compose(text, _LOADER)
    except InputError:
        raise
    except (yaml.YAMLError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        place = f"{name}, line {mark.line + 1}" if mark else name
        problem = getattr(error, "problem", None) or str(error).splitlines()[0]
        if mark and "\t" in "".join(text.splitlines()[mark.line : mark.line + 1]):
            problem = "the line has a tab, and YAML is indented with spaces"
        raise InputError(f"{place}: {problem}; expected valid YAML or JSON.") from None
    if values is None or tree is None:
        return Document(name, {})
    if not isinstance(values, dict):
        raise InputError(f'{name}: the file holds no settings; expected lines such as "key: value".')
    return Document(name, values, dict(_lines(tree, (), name)))


def _check_events(text: str, name: str) -> None:
    """Before anything is built, since a few lines of aliases can stand for billions of values."""
    count, anchors, opened = 0, dict[str | None, tuple[int, int]](), list[tuple[str | None, int]]()
    previous = None
    depths = [0]  # Of what each open list or mapping holds so far.
    for event in yaml.parse(text, _LOADER):
        problem, size, depth = "", 0, 0
        if isinstance(event, yaml.CollectionStartEvent):
            opened.append((event.anchor, count))
            depths.append(0)
            size = 1
        elif isinstance(event, yaml.CollectionEndEvent):
            (anchor, before), depth = opened.pop(), depths.pop() + 1
            anchors[anchor] = count - before, depth
        elif isinstance(event, yaml.AliasEvent):
            size, depth = anchors.get(event.anchor, (1, 0))
            if any(anchor == event.anchor for anchor, _ in opened):
                problem = "an alias holds itself; expected plain settings"
        elif isinstance(event, yaml.ScalarEvent):
            size = 1
            if _splits_a_number(previous, event):
                problem = f'the comma before "{event.value}" splits a number in two; expected one such as 1000 or 0.03'
        previous = event
        count, depths[-1] = count + size, max(depths[-1], depth)
        if count > _MOST_VALUES:
            problem = f"the settings, with aliases written out, are too many; expected at most {_MOST_VALUES:,} values"
        if len(opened) + depth > _MOST_LEVELS:
            problem = f"the settings are nested too deeply; expected at most {_MOST_LEVELS} levels"
        if problem:
            line = cast(Any, event).start_mark.line + 1
            raise InputError(f"{name}, line {line}: {problem}.")


def _splits_a_number(first: Any, second: Any) -> bool:
    """As the commas in [1,000] and {discount_rate: 0,03} do."""
    if not isinstance(first, yaml.ScalarEvent) or first.style or second.style:
        return False
    ends, starts = cast(Any, first.end_mark), second.start_mark
    adjacent = (ends.line, ends.column + 1) == (starts.line, starts.column)
    return adjacent and first.value.isdigit() and bool(re.match(r"0\d", second.value))


def _lines(node: yaml.Node, path: KeyPath, name: str) -> Iterator[tuple[KeyPath, int]]:
    if isinstance(node, yaml.SequenceNode):
        for index, item in enumerate(node.value):
            yield (*path, str(index)), item.start_mark.line + 1
    elif isinstance(node, yaml.MappingNode):
        seen: dict[str, int] = {}
        for key, value in node.value:
            label, line = str(key.value), key.start_mark.line + 1
            if label in seen:
                raise InputError(f"{name}, line {line}: {label} is also on line {seen[label]}; expected it once.")
            seen[label] = line
            yield (*path, label), line
            yield from _lines(value, (*path, label), name)

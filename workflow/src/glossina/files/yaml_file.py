"""YAML and JSON documents, with the line of each key."""

from collections.abc import Iterator
from pathlib import Path

import yaml

from glossina.base.documents import Document, KeyPath
from glossina.base.errors import InputError
from glossina.files.whole import decode, read_bytes, shown

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_document(path: Path) -> Document:
    name, text = shown(path), decode(read_bytes(path), path).replace("\u00a0", " ")
    if text.lstrip().startswith("{"):
        text = text.replace("\t", " ")  # JSON may be indented with tabs, which YAML refuses.
    try:
        values, tree = yaml.load(text, _LOADER), yaml.compose(text, _LOADER)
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


def _lines(node: yaml.Node, path: KeyPath, name: str) -> Iterator[tuple[KeyPath, int]]:
    if len(path) > 20:
        raise InputError(f"{name}, line {node.start_mark.line + 1}: an alias holds itself; expected plain settings.")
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

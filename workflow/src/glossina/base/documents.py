"""Settings as someone wrote them, and error messages that point back to the place."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from glossina.base.errors import InputError, suggestion

KeyPath = tuple[str, ...]
_Model = TypeVar("_Model", bound=BaseModel)


@dataclass(frozen=True)
class Document:
    name: str
    values: dict[str, Any]
    lines: Mapping[KeyPath, int] = field(default_factory=dict)

    def depth_of(self, path: KeyPath) -> int:
        """How many keys of the path this document has."""
        node: Any = self.values
        for depth, key in enumerate(path):
            children = dict(enumerate(node)) if isinstance(node, list) else node if isinstance(node, dict) else {}
            children = {str(name): child for name, child in children.items()}
            if key not in children:
                return depth
            node = children[key]
        return len(path)

    def place(self, path: KeyPath) -> str:
        line = self.lines.get(path[: self.depth_of(path)])
        return f"{self.name}, line {line}" if line else self.name


def complaint(
    documents: Sequence[Document], path: KeyPath, problem: str, prefixes: Iterable[KeyPath] = ()
) -> InputError:
    """Blames the last document that says most about `path`, under one of `prefixes` or at the top."""
    candidates = [(document, prefix) for prefix in [(), *prefixes] for document in documents]
    document, prefix = max(reversed(candidates), key=lambda pair: pair[0].depth_of(pair[1] + path) - len(pair[1]))
    key = ".".join(prefix + path)
    return InputError(f"{document.place(prefix + path)}: {key + ' ' if key else ''}{problem}")


def validated(
    model: type[_Model], values: Any, documents: Sequence[Document], prefixes: Iterable[KeyPath] = ()
) -> _Model:
    try:
        return model.model_validate(values)
    except ValidationError as failure:
        # A misspelt key also leaves one missing, and is the better thing to report.
        error = min(failure.errors(), key=lambda each: each["type"] != "extra_forbidden")
        path = tuple(str(key) for key in error["loc"] if key != "[key]")
        raise complaint(documents, path, _problem(model, path, error), prefixes) from None


def _problem(model: type[BaseModel], path: KeyPath, error: Mapping[str, Any]) -> str:
    if error["type"] == "extra_forbidden":
        known = _keys_at(model, path[:-1])
        return "is not a known key" + ("." + hint if (hint := suggestion(path[-1], known)) else _one_of(known))
    if error["type"] == "missing":
        return "is missing; expected a value."
    found, expected = error["input"], _expectation(error)
    if error["type"] == "literal_error":
        expected += suggestion(str(found), expected.split("'")[1::2])
    if isinstance(found, dict):
        return f"is not valid: {expected}"
    return f"is {json.dumps(found, ensure_ascii=False, default=str)}; {expected}"


def _one_of(known: Sequence[str]) -> str:
    return f"; expected one of {', '.join(known)}."


def _expectation(error: Mapping[str, Any]) -> str:
    plain = {
        "model_type": "expected keys and values",
        "dict_type": "expected keys and values",
        "tuple_type": "expected a list",
        "too_short": "expected at least one entry",
        "string_type": "expected text",
    }
    kind, message = error["type"], error["msg"]
    if kind.startswith(("int_", "float_", "bool_")):
        message = "expected " + {"i": "a whole number", "f": "a number", "b": "true or false"}[kind[0]]
    message = plain.get(kind, message).removeprefix("Value error, ")
    for verbose in ("greater", "less"):
        message = message.replace(f"Input should be {verbose}", f"expected a number {verbose}")
    message = message.replace("Input should be", "expected")
    return message if message.endswith((".", "?")) else message + "."


def _keys_at(annotation: Any, path: KeyPath) -> list[str]:
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        fields = annotation.model_fields
        if not path:
            return list(fields)
        return _keys_at(fields[path[0]].annotation, path[1:]) if path[0] in fields else []
    if getattr(annotation, "__origin__", None) is dict:
        return _keys_at(get_args(annotation)[1], path[1:])
    return [key for option in get_args(annotation) for key in _keys_at(option, path)]

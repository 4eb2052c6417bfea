"""What was left out, pooled, moved or reinterpreted while a table was read. Each is said once, with a count."""

import logging
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from glossina.base.names import MOST_NAMED, some

_log = logging.getLogger(__name__)


@dataclass
class _Remark:
    advice: str
    warn: bool
    count: int = 0
    examples: list[str] = field(default_factory=list)


class Remarks:
    def __init__(self, name: str) -> None:
        self._name = name
        self._remarks: dict[str, _Remark] = {}
        self._sentences: list[str] = []

    def add(
        self, what: str, items: Sequence[str] | int, advice: str = "", warn: bool = False, count: int | None = None
    ) -> None:
        """`items` are the things concerned, or their number. With `count`, they are only the first few."""
        examples = [] if isinstance(items, int) else list(items[:MOST_NAMED])
        if count := count or (items if isinstance(items, int) else len(items)):
            remark = self._remarks.setdefault(what, _Remark(advice, warn))
            remark.count += count
            remark.examples += examples

    def add_once(self, what: str, items: Sequence[str], advice: str = "", warn: bool = False) -> None:
        """For what every sheet of a workbook may repeat, such as its headers."""
        remark = self._remarks.setdefault(what, _Remark(advice, warn))
        remark.examples = list(dict.fromkeys([*remark.examples, *items]))
        remark.count = len(remark.examples)

    def say(self, sentence: str) -> None:
        """A remark that has its count in it."""
        self._sentences.append(sentence)

    def __contains__(self, what: str) -> bool:
        return what in self._remarks

    def lines(self) -> list[str]:
        return [line for line, _ in self._lines()]

    def log(self) -> None:
        for line, warn in self._lines():
            _log.log(logging.WARNING if warn else logging.INFO, "%s", line)

    def _lines(self) -> Iterable[tuple[str, bool]]:
        for what, each in self._remarks.items():
            if each.count:
                which = f" ({some(each.examples, each.count)})" if each.examples else ""
                line = f"{self._name}: {what}: {each.count:,}{which}. {each.advice}".rstrip()
                yield ("WARNING: " if each.warn else "") + line, each.warn
        yield from ((f"{self._name}: {sentence}", False) for sentence in self._sentences)

"""The error that users see in place of a traceback."""

from collections.abc import Iterable

from rapidfuzz import fuzz, process, utils


class InputError(ValueError):
    """Bad input. The message names the file, the place and what was expected."""


def suggestion(found: str, known: Iterable[str]) -> str:
    """A sentence that offers the nearest known name, with a space before it; empty if none is near."""
    match = process.extractOne(found, list(known), scorer=fuzz.ratio, processor=utils.default_process, score_cutoff=55)
    return f' Did you mean "{match[0]}"?' if match else ""

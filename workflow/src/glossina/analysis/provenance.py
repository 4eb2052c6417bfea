"""A result knows what made it: each job leaves a receipt of its record, and of the files that it read and wrote."""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from pkgutil import resolve_name
from typing import Any, Literal

from glossina.base.job import Files, Job
from glossina.files.checksums import checksum, file_checksum
from glossina.files.whole import write_text

FORMAT_VERSION = 1
_RECORDS = Path(".snakemake/glossina/jobs")
_MOST_NAMED = 3


@dataclass(frozen=True)
class Due:
    cause: Literal["settings", "code", "input"]
    what: str
    """A few words; for an input, its path."""


def record_of(job: Job) -> dict[str, Any]:
    return {"kind": f"{type(job).__module__}:{type(job).__name__}", "job": job.model_dump(mode="json")}


def stored_record(job: Job) -> Path:
    """Named by its content, so that no other run in the folder can change it under a job that is waiting."""
    text = json.dumps(record_of(job))
    path = _RECORDS / f"{checksum([text.encode()])[:16]}.json"
    if not path.exists():
        write_text(path, text)
    return path


def read_job(path: Path) -> Job:
    """From a stored record, or from a receipt."""
    record = json.loads(path.read_bytes())
    return resolve_name(record["kind"]).model_validate_json(json.dumps(record["job"]))


def run_with_receipt(job: Job, files: Files) -> None:
    read = _checksums(files.inputs)
    job.run(files)
    receipt = {"format_version": FORMAT_VERSION, **record_of(job), "inputs": read, "outputs": _checksums(files.outputs)}
    write_text(_receipt_path(files), json.dumps(receipt, ensure_ascii=False))


def why_due(job: Job, files: Files) -> Due | None:
    """None if the outputs are what this job made of these inputs. A file that is missing is no difference."""
    receipt = _receipt(files)
    if receipt is None:
        made = any(path.exists() for path in files.outputs)
        return Due("settings", "nothing says what made its results" if made else "it has never run")
    changed = list(dict.fromkeys(_differences(receipt["job"], job.model_dump(mode="json"))))
    if "code" in changed:
        return Due("code", "Glossina's code")
    if changed:
        more = f" and {len(changed) - _MOST_NAMED} more" if len(changed) > _MOST_NAMED else ""
        return Due("settings", ", ".join(changed[:_MOST_NAMED]) + more)
    if gone := receipt["inputs"].keys() - set(map(str, files.inputs)):
        return Due("input", min(gone))
    for path, content in _checksums(files.inputs).items():
        if receipt["inputs"].get(path) != content:
            return Due("input", path)
    for path, content in _checksums(files.outputs).items():
        if receipt["outputs"].get(path) != content:
            return Due("settings", f"{path} is not what the job wrote")
    return None


def _receipt_path(files: Files) -> Path:
    return files.results / "provenance" / f"{files.outputs[0].relative_to(files.results)}.json"


def _receipt(files: Files) -> dict[str, Any] | None:
    with suppress(OSError, ValueError, AttributeError):
        receipt = json.loads(_receipt_path(files).read_bytes())
        if receipt.get("format_version") == FORMAT_VERSION and {"job", "inputs", "outputs"} <= receipt.keys():
            return dict(receipt)
    return None


def _checksums(paths: tuple[Path, ...]) -> dict[str, str]:
    return {str(path): file_checksum(path) for path in paths if path.exists()}


def _differences(old: Any, new: Any, path: str = "") -> Iterator[str]:
    """The dotted keys at which two records differ."""
    if isinstance(old, dict) and isinstance(new, dict) and "distribution" not in new:
        for key in {**old, **new}:
            yield from _differences(old.get(key), new.get(key), f"{path}.{key}")
        if old == new and list(old) != list(new):
            yield f"the order of {path.rpartition('.')[2]}"
    elif old != new:
        yield path.removeprefix(".").removeprefix("inputs.").removeprefix("settings.")

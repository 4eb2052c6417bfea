"""Caches of compiled code that many jobs, on many kinds of node, can use at once."""

import datetime
import hashlib
import os
import platform
import shlex
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, Any

from glossina.base.bundled import PACKAGE
from glossina.base.errors import InputError

_PROCESSOR_FIELDS = ("model name", "flags", "Features", "CPU part")


def use_processor_cache() -> None:
    """Before Numba loads. Code compiled for one kind of processor may crash another, so each has its own folder."""
    root = Path(os.environ.get("NUMBA_CACHE_DIR") or _node_local_folder())
    # Numba can be told to compile for another processor than this one.
    target = [os.environ.get(name, "") for name in ("NUMBA_CPU_NAME", "NUMBA_CPU_FEATURES")]
    os.environ["NUMBA_CACHE_DIR"] = str(root / _digest([*_processor(), *target]))


@contextmanager
def caches_shared_safely(stage: str) -> Iterator[None]:
    """Until a job of this stage has filled the cache, jobs take turns to compile: one does, and the rest load."""
    import fcntl

    folder = Path(os.environ["NUMBA_CACHE_DIR"])
    try:
        folder.mkdir(parents=True, exist_ok=True)
        (folder / "compiling.lock").touch()
        _keep_other_caches_in(folder)
    except OSError as error:
        problem = f"the cache of compiled code cannot be written: {error.strerror}"
        raise InputError(
            f"{folder}: {problem}; expected NUMBA_CACHE_DIR to name a folder that you can write."
        ) from None
    kernels = [f"{path} {path.stat().st_mtime}" for path in sorted(PACKAGE.rglob("*kernel*.py"))]
    warm = folder / f"{stage}-{_digest([sys.executable, *kernels])}.warm"
    if warm.exists():
        yield
        return

    from numba.core import event

    class TakeTurns(event.Listener):
        """Numba holds its own lock, within one process, while it looks up, compiles and saves."""

        def __init__(self, file: IO[str]) -> None:
            self.file, self.depth = file, 0

        def on_start(self, _: Any) -> None:
            self.depth += 1
            if self.depth == 1:
                self.lock(fcntl.LOCK_EX)

        def on_end(self, _: Any) -> None:
            self.depth -= 1
            if self.depth == 0:
                self.lock(fcntl.LOCK_UN)

        def lock(self, operation: int) -> None:
            with suppress(OSError):  # Without locks each job compiles for itself, which is only slower.
                fcntl.flock(self.file, operation)

    with (folder / "compiling.lock").open("a") as file, event.install_listener("numba:compiler_lock", TakeTurns(file)):
        yield
    warm.touch()


def _keep_other_caches_in(folder: Path) -> None:
    flags = os.environ.get("PYTENSOR_FLAGS", "")
    if "compiledir" not in flags:
        os.environ["PYTENSOR_FLAGS"] = f"base_compiledir={shlex.quote(str(folder / 'pytensor'))},{flags}".rstrip(",")
    os.environ["XDG_CACHE_HOME"] = str(folder)
    # ArviZ 0 rewrites this once a day through a fixed name, and crashes if another job does so at that moment.
    stamp, today = folder / "arviz" / "daily_warning", datetime.date.today().isoformat()
    stamp.parent.mkdir(exist_ok=True)
    if not stamp.exists() or stamp.read_text() != today:
        own = stamp.with_name(f"{platform.node()}.{os.getpid()}")
        own.write_text(today)
        own.replace(stamp)


def _node_local_folder() -> Path:
    """Numba runs what it finds there, so a folder that anyone else could write to will not do."""
    if hasattr(os, "getuid"):
        folder = Path(tempfile.gettempdir()) / f"glossina-{os.getuid()}"
        with suppress(OSError):
            folder.mkdir(mode=0o700, exist_ok=True)
            status = folder.lstat()
            if status.st_uid == os.getuid() and not status.st_mode & 0o022:
                return folder
    return Path.home() / ".cache" / "glossina"


def _processor() -> list[str]:
    try:
        first = Path("/proc/cpuinfo").read_text().partition("\n\n")[0]
    except OSError:
        first = ""
    return [platform.machine(), *(line for line in first.splitlines() if line.startswith(_PROCESSOR_FIELDS))]


def _digest(lines: list[str]) -> str:
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:16]

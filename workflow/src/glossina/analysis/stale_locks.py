"""A killed Snakemake leaves its folder locked. Unlock it, but only on proof that the run is dead."""

import atexit
import os
import platform
import shutil
from contextlib import suppress
from pathlib import Path


def release_stale_locks(state: Path, unlocking: bool) -> None:
    """Each run signs in by host and process, and signs out when it ends. A run on another host may be alive.

    `unlocking` is the user's word that none is.
    """
    register = state.absolute() / "glossina-runs"
    with suppress(OSError):  # A folder that cannot be written can still be listed or dry-run.
        register.mkdir(parents=True, exist_ok=True)
        own = register / f"{platform.node()}.{os.getpid()}"
        own.touch()
        atexit.register(own.unlink, missing_ok=True)
        others = [entry for entry in register.iterdir() if entry != own]
        if others and (unlocking or all(map(_is_dead, others))):
            shutil.rmtree(state / "locks", ignore_errors=True)
            (state / "locks").mkdir(exist_ok=True)
            for entry in others:
                entry.unlink(missing_ok=True)


def _is_dead(entry: Path) -> bool:
    host, _, process = entry.name.rpartition(".")
    if host != platform.node() or not process.isdecimal():
        return False
    try:
        os.kill(int(process), 0)
    except OSError as error:
        return isinstance(error, ProcessLookupError)
    return False

"""The folder where a local run's workers meet its jobs. cli/workers.py has the rest."""

import atexit
import os
import shutil
import sys
import tempfile
from contextlib import suppress
from pathlib import Path

from glossina.base.bundled import WORKERS_VARIABLE


def offer_workers() -> None:
    """They last while this process holds the pipe open, however it ends."""
    if sys.platform != "linux" or WORKERS_VARIABLE in os.environ:
        return
    with suppress(OSError):
        folder = tempfile.mkdtemp(prefix="glossina-workers-")
        atexit.register(shutil.rmtree, folder, ignore_errors=True)
        os.mkfifo(Path(folder, "alive"))
        os.open(Path(folder, "alive"), os.O_RDWR)
        os.environ[WORKERS_VARIABLE] = folder

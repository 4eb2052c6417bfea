import os
import platform
import subprocess
import sys

import pytest

from glossina.analysis.stale_locks import release_stale_locks


@pytest.mark.parametrize(
    ("host", "alive", "unlocking", "released"),
    [
        (platform.node(), False, False, True),
        (platform.node(), True, False, False),
        ("another-node", False, False, False),
        ("another-node", False, True, True),
    ],
)
def test_a_lock_is_released_only_if_its_run_is_known_to_be_dead(host, alive, unlocking, released, tmp_path):
    ended = subprocess.Popen([sys.executable, "-c", ""])
    ended.wait()
    files = (
        tmp_path / "locks" / "0.output.lock",
        tmp_path / "glossina-runs" / f"{host}.{os.getppid() if alive else ended.pid}",
    )
    for file in files:
        file.parent.mkdir()
        file.touch()
    release_stale_locks(tmp_path, unlocking)
    assert [file.exists() for file in files] == [not released] * 2

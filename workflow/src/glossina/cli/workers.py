"""Lasting processes that do a local run's jobs one after another, so that imports are paid once and not for each job.

`glossina stage` takes a free worker, starting it if need be, and waits. The worker ends at once if that command or
Snakemake does, so a killed job is killed and a run leaves nothing behind. Only the standard library is imported here.
"""

import fcntl
import gc
import hashlib
import itertools
import json
import os
import select
import socket
import subprocess
import sys
import threading
import traceback
from collections.abc import Callable
from pathlib import Path

from glossina.base.bundled import WORKERS_VARIABLE

_DECLINED = b"D"
_IDLE_SECONDS = 30
_MOST_KEPT_BYTES = 900e6
"""A worker that has grown past this makes way for a new one."""


def hand_over(arguments: list[str]) -> int | None:
    """The job's exit code, or None if this process must do it itself."""
    folder = os.environ.get(WORKERS_VARIABLE)
    if not folder or not Path(folder).is_dir():
        return None
    # A worker has the surroundings of the command that started it, so it serves only those with the same.
    kind = hashlib.sha256(repr((sys.executable, Path.cwd(), sorted(os.environ.items()))).encode()).hexdigest()[:8]
    for place in (Path(folder, f"{kind}-{number}") for number in itertools.count()):
        with place.with_suffix(".lock").open("a") as lock:
            try:
                fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                continue
            return _ask(place, arguments)
    return None


def _ask(place: Path, arguments: list[str]) -> int | None:
    with socket.socket(socket.AF_UNIX) as line:
        try:
            if line.connect_ex(str(place)):
                _start(place)
                line.connect(str(place))
            socket.send_fds(line, [b"J"], [1, 2])
            line.sendall(json.dumps(arguments).encode() + b"\n")
            accepted = line.recv(1) not in (b"", _DECLINED)
        except OSError:
            accepted = False
        if not accepted:
            return None
        if code := line.recv(1):
            return code[0]
    print("Error: the job's process was killed, perhaps for want of memory.", file=sys.stderr)
    return 1


def _start(place: Path) -> None:
    place.unlink(missing_ok=True)
    pipe = os.open(place.with_name("alive"), os.O_RDONLY | os.O_NONBLOCK)
    with socket.socket(socket.AF_UNIX) as door, os.fdopen(pipe, "rb") as alive:
        door.bind(str(place))
        door.listen()
        kept, quiet = (door.fileno(), alive.fileno()), subprocess.DEVNULL
        command = [sys.executable, "-P", "-m", "glossina", "worker", *map(str, kept)]
        subprocess.Popen(command, pass_fds=kept, stdin=quiet, stdout=quiet, stderr=quiet)


def serve(door_fd: int, alive_fd: int, prepare: Callable[[list[str]], Callable[[], int] | None]) -> None:
    """`alive_fd` reads a pipe that Snakemake holds open. `prepare` gives the job to do, or None to decline it."""
    door = socket.socket(fileno=door_fd)
    while select.select([door_fd, alive_fd], [], [], _IDLE_SECONDS)[0] == [door_fd]:
        with door.accept()[0] as line:
            outputs = socket.recv_fds(line, 1, 2)[1]
            for stream, output in enumerate(outputs, 1):
                os.dup2(output, stream)
                os.close(output)
            job = prepare(json.loads(line.makefile().readline()))
            line.sendall(b"A" if job else _DECLINED)
            if job is None:
                continue
            code = _watched(job, [line.fileno(), alive_fd])
            gc.collect()
            gc.freeze()  # What is left is mostly imports, which need not be searched again.
            if retiring := code or _resident_bytes() > _MOST_KEPT_BYTES:
                door.close()  # Before the answer, which frees this place for the next command.
            line.sendall(bytes([code]))
        if retiring:
            return


def _watched(job: Callable[[], int], lifelines: list[int]) -> int:
    done, finish = os.pipe()

    def watch() -> None:
        if done not in select.select([done, *lifelines], [], [])[0]:
            os._exit(1)

    watcher = threading.Thread(target=watch)
    watcher.start()
    try:
        return job()
    except Exception:
        traceback.print_exc()
        return 1
    finally:
        sys.stdout.flush()
        sys.stderr.flush()
        os.close(finish)
        watcher.join()
        os.close(done)


def _resident_bytes() -> int:
    return int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE")

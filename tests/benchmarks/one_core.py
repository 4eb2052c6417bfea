import os
import time
from contextlib import contextmanager


@contextmanager
def one_core():
    """For threads and processes started inside it, too."""
    allowed = os.sched_getaffinity(0)
    os.sched_setaffinity(0, {max(allowed)})
    try:
        yield
    finally:
        os.sched_setaffinity(0, allowed)


def timed(work):
    """The result, and the processor seconds of this process and of the children that it waited for."""

    def now():
        return time.process_time() + os.times().children_user + os.times().children_system

    start = now()
    return work(), now() - start

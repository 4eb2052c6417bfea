"""The `glossina` command."""

import os
import sys

__all__: list[str] = []


def main() -> None:
    if sys.argv[1:2] == ["stage"]:
        from glossina.cli.workers import hand_over

        if (code := hand_over(sys.argv[2:])) is not None:
            sys.exit(code)
    import logging

    from glossina.analysis.caches import use_processor_cache
    from glossina.base.errors import InputError

    # Before NumPy loads. Sums in another order give other numbers, and many jobs share a node.
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
        os.environ[name] = "1"
    os.environ.setdefault("HDF5_USE_FILE_LOCKING", "FALSE")  # The locks fail on NFS and Lustre.
    handler = logging.StreamHandler()
    handler.setFormatter(logging.Formatter("%(asctime)s %(message)s", "%H:%M:%S"))
    logger = logging.getLogger("glossina")
    logger.addHandler(handler)
    logger.setLevel(logging.INFO)
    logger.propagate = False

    if sys.argv[1:2] != ["run"]:  # Its jobs would inherit a folder of this node's.
        use_processor_cache()

    from glossina.cli.app import app

    try:
        app(prog_name="glossina")
    except InputError as error:
        sys.exit(f"Error: {error}")

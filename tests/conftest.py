import os

from hypothesis import settings

# As in the workflow's jobs, and before NumPy and PyTensor load.
os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", HDF5_USE_FILE_LOCKING="FALSE", MPLBACKEND="agg")
os.environ["SOURCE_DATE_EPOCH"] = "1750000000"  # The report is dated, and a test may run past midnight.

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

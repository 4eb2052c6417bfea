"""The job of fitting a zone."""

import os
import warnings

from glossina.base.errors import InputError
from glossina.base.job import Files, Job
from glossina.base.random import Streams
from glossina.files.checksums import checksum
from glossina.fitting.data import FitInputs
from glossina.transmission.variants import VARIANTS


class FitJob(Job):
    work = "glossina.fitting.job:write_posteriors"
    compiles = True
    short = True
    inputs: FitInputs

    @property
    def needs_own_process(self) -> bool:
        return self.inputs.settings.sampler != "batched"


def write_posteriors(job: FitJob, files: Files) -> None:
    _prepare_pytensor(job.inputs.settings.sampler)
    from glossina.files.cubes import write_cube
    from glossina.fitting.cubes import POSTERIOR
    from glossina.fitting.fit import fit

    rows = {"annual_rows": checksum([job.inputs.data.model_dump_json().encode()])}
    for variant in VARIANTS:
        path = files.outputs[0].with_name(f"posterior_{variant}.nc")
        if variant in job.inputs.variants:
            write_cube(path, fit(job.inputs, variant, Streams(job.seed)), POSTERIOR, job, job.inputs, rows)
        else:
            path.unlink(missing_ok=True)  # It would be a fit to other data or settings.


def _prepare_pytensor(sampler: str) -> None:
    warnings.filterwarnings("ignore", category=FutureWarning, module="arviz")
    if sampler == "batched":
        # That sampler compiles nothing, so building the model should not wait for a compiler either.
        flags = [os.environ.get("PYTENSOR_FLAGS"), "cxx=,linker=py,traceback__limit=0"]
        os.environ["PYTENSOR_FLAGS"] = ",".join(filter(None, flags))
        return
    import pytensor

    # From version 3 PyTensor compiles with Numba. Before it, it would fall back to Python and take days.
    if not pytensor.config.cxx and pytensor.__version__.startswith("2."):
        raise InputError('fit.sampler is "pymc", but there is no C++ compiler; expected g++, or fit.sampler: batched.')

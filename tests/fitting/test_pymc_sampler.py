import pytensor
import pytest

from glossina.base.errors import InputError
from glossina.base.job import Files
from glossina.base.random import Streams
from glossina.fitting.fit import fit
from helpers import plan


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.slow
def test_pymcs_own_sampler_agrees_with_the_default():
    ours = fit(plan("Ango").fit, "humans", Streams(1))
    short = {"sampler": "pymc", "chains": 2, "draws": 300, "max_extensions": 0}
    theirs = fit(plan("Ango", fit=short).fit, "humans", Streams(1))

    assert theirs.attrs["ess_bulk_min"] > 100
    error = (1 / theirs.attrs["ess_bulk_min"] + 1 / ours.attrs["ess_bulk_min"]) ** 0.5
    for name, draws in ours["posterior"].items():
        other = theirs["posterior"][name]
        assert float((other < draws.median()).mean()) == pytest.approx(0.5, abs=4 * 0.5 * error), name
        inner = (other > draws.quantile(0.1)) & (other < draws.quantile(0.9))
        assert float(inner.mean()) == pytest.approx(0.8, abs=4 * 0.4 * error), name
    assert theirs.attrs["log_evidence"] == pytest.approx(ours.attrs["log_evidence"], abs=0.2)


@pytest.mark.skipif(not pytensor.__version__.startswith("2."), reason="later versions compile with Numba")
def test_without_a_compiler_it_is_refused_rather_than_slow(tmp_path):
    job = plan("Ango", fit={"sampler": "pymc"}).fit_job
    with pytensor.config.change_flags(cxx=""), pytest.raises(InputError, match=r"no C\+\+ compiler.*batched"):
        job.run(Files((), (tmp_path / "posterior_humans.nc",)))

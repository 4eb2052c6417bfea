"""The Slurm profile, on a real one-node Slurm."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from analyses import annual_rows, contents, jobs, new_analysis, records_of

pytestmark = pytest.mark.slow

TOOLS = ("slurmctld", "slurmd", "munged", "ip", "unshare")
PROFILE = "profiles/slurm/config.yaml"


@pytest.fixture(scope="module")
def slurm():
    if not all(map(shutil.which, TOOLS)) or os.geteuid() != 0:
        pytest.skip("Needs root, and Debian's slurm-wlm, munge and iproute2")
    if subprocess.run(["unshare", "--net", "--pid", "--fork", "--mount-proc", "true"], check=False).returncode:
        pytest.skip("Namespaces are not allowed here")
    return Path(__file__).with_name("with_slurm.sh")


def test_slurm_gives_the_local_numbers_and_retries_with_more(slurm, tmp_path):
    local, cluster = (new_analysis(tmp_path / name, data={"atlas": "records.csv"}) for name in ("local", "cluster"))
    for folder in (local, cluster):
        records_of(annual_rows()).to_csv(folder / "records.csv", index=False)
    jobs(local)

    # Ango's one-variant fit is killed for want of memory at its first attempt.
    profile = yaml.safe_load((cluster / PROFILE).read_text())
    profile["set-resources"] = {"fit_humans": {"mem_mb": "100 if attempt == 1 else 1000 * attempt"}}
    (cluster / PROFILE).write_text(yaml.dump(profile))
    # This Slurm has no accounting database, and need not be spared.
    quick = ["--slurm-status-command=squeue", "--slurm-init-seconds-before-status-checks=2", "--latency-wait=5"]
    command = [slurm, sys.executable, "-m", "snakemake", "--workflow-profile", "profiles/slurm", *quick]
    env = os.environ | {"SLURM_JOB_LOG": str(tmp_path / "jobs.log")}
    result = subprocess.run(command, cwd=cluster, env=env, capture_output=True, text=True, check=False, timeout=1200)
    assert result.returncode == 0, result.stderr
    assert contents(cluster) == contents(local)

    submitted = re.findall(r"JobState=(\w+) .*TimeLimit=(\d+) .*mem=(\w+)", (tmp_path / "jobs.log").read_text())
    (failed,) = [job for job in submitted if job[0] != "COMPLETED"]
    assert failed[2] == "100M"
    assert ("COMPLETED", str(2 * int(failed[1])), "2000M") in submitted
    assert set(re.findall(r"ProcCnt=(\d+)", (tmp_path / "jobs.log").read_text())) == {"1"}
    assert len(re.findall(r"group job zone", result.stderr, re.IGNORECASE)) == 2
    assert "localrule rank" in result.stderr

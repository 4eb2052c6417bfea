"""After a fault nothing half-written passes as a result, and running again gives an undisturbed run's numbers."""

import os
import resource
import shutil
import signal
import subprocess
import sys
import time

import psutil
import pytest

from analyses import contents, jobs, new_analysis, snakemake, table

pytestmark = pytest.mark.slow

TABLES, OUTCOMES = "results/tables/cea.csv", "results/zones/ango/outcomes.nc"


@pytest.fixture(scope="module")
def undisturbed(tmp_path_factory):
    folder = new_analysis(tmp_path_factory.mktemp("faults") / "analysis")
    jobs(folder)
    return folder


@pytest.fixture
def unprojected(undisturbed, tmp_path):
    folder = shutil.copytree(undisturbed, tmp_path / "copy")
    for name in ("zones/ango/projection.nc", "zones/ango/outcomes.nc", "tables/cea.csv"):
        (folder / "results" / name).unlink()
    return folder


def started(folder, *targets, **options):
    command = [sys.executable, "-m", "snakemake", "--cores", "2", *targets]
    with (folder / "output.txt").open("w") as output:
        return subprocess.Popen(command, cwd=folder, stdout=output, stderr=output, start_new_session=True, **options)


def workers_in(folder):
    running = psutil.process_iter(["cmdline", "cwd"])
    return [each for each in running if each.info["cwd"] == str(folder) and "worker" in (each.info["cmdline"] or ())]


def stopped_while_writing(process, folder):
    """Freezes Ango's projection job with its file half-written, and gives that job."""
    found = []
    while process.poll() is None:
        if found and any((folder / "results" / "zones" / "ango").glob(".projection.nc.*.part")):
            for each in found:
                each.suspend()
            return next(each for each in found if each.is_running())
        found = found or workers_in(folder)
        time.sleep(0.001 if found else 0.05)
    pytest.fail("The job ended unseen:\n" + (folder / "output.txt").read_text())


def test_a_killed_job_fails_its_zone_alone_and_is_named_in_the_totals(undisturbed, unprojected):
    process = started(unprojected)
    stopped_while_writing(process, unprojected).kill()
    assert process.wait() == 1
    assert "ango is missing from the results: its project job failed" in (unprojected / "output.txt").read_text()
    assert not (unprojected / "results/zones/ango/projection.nc").exists()
    status = table(unprojected, "recommendations").set_index("zone")["fit_status"]
    assert status.to_dict() == {"Ango": "failed", "Sia": "insufficient_data", "Yasa Bonga": "not_converged"}
    assert set(table(unprojected, "cea").dropna(subset="strategy")["zone"]) == {"Yasa Bonga"}
    assert "Ango" in (unprojected / "results/tables/totals.csv").read_text()
    assert (unprojected / "results/report/index.html").exists()

    assert not any("yasa-bonga" in job for job in jobs(unprojected))
    assert contents(unprojected) == contents(undisturbed)


def test_a_zone_that_fails_late_is_taken_out_of_totals_already_made(undisturbed, tmp_path):
    folder = shutil.copytree(undisturbed, tmp_path / "copy")
    (tmp_path / "fault.sh").write_text('glossina() { [[ "$*" != stage?information*ango* ]] && command glossina "$@"; }')
    (folder / "results/zones/ango/information.nc").unlink()
    code, output = snakemake(
        folder,
        "results/tables/totals.csv",
        "results/tables/information.csv",
        "--forcerun",
        "rank",
        env={"BASH_ENV": str(tmp_path / "fault.sh")},
    )
    assert code == 1
    assert "its information job failed" in output
    assert set(table(folder, "totals").query("area == 'All zones'")["zones_failed"]) == {"Ango"}


def test_a_killed_snakemake_needs_no_unlocking(undisturbed, unprojected):
    process = started(unprojected, OUTCOMES, TABLES)
    stopped_while_writing(process, unprojected)
    code, output = snakemake(unprojected, "--cores", 1)
    assert (code, "Directory cannot be locked" in output) == (1, True), "A live run's lock must hold"
    os.killpg(process.pid, signal.SIGKILL)
    process.wait()
    assert not (unprojected / "results/zones/ango/projection.nc").exists()

    jobs(unprojected, OUTCOMES, TABLES)
    assert contents(unprojected) == contents(undisturbed)


def test_a_full_disk_leaves_no_part_of_a_file(undisturbed, unprojected):
    """A limit on file size fails a write part-way, as a full disk does, and needs no root."""
    limit = (undisturbed / "results/zones/ango/projection.nc").stat().st_size // 2
    process = started(
        unprojected, OUTCOMES, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (limit, limit))
    )
    assert process.wait() == 1
    assert "projection.nc: cannot be written" in (unprojected / "logs/project/ango.log").read_text()
    assert [path.name for path in (unprojected / "results/zones/ango").glob("*projection*")] == []
    assert list((unprojected / "results").rglob("*.part")) == []

    jobs(unprojected, OUTCOMES, TABLES)
    assert contents(unprojected) == contents(undisturbed)


@pytest.mark.parametrize("victim", ["snakemake", "job", None])
def test_no_worker_outlives_its_run_or_its_job(victim, unprojected):
    process = started(unprojected, OUTCOMES)
    while not (workers := workers_in(unprojected)):
        assert process.poll() is None
        time.sleep(0.05)
    if victim:
        (process if victim == "snakemake" else workers[0].parent()).kill()
    assert (process.wait() == 0) == (victim is None)
    for _ in range(1200):
        if not workers_in(unprojected):
            break
        time.sleep(0.05)
    assert workers_in(unprojected) == []

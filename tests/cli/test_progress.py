"""What `glossina run` shows of Snakemake's output."""

import io

from rich.console import Console

from glossina.cli.run import show_progress

JOB = "[Wed Dec 23 20:54:09 2026]\nlocalrule fit:\n    output: a\n    jobid: 3\n\nFinished jobid: 3 (Rule: fit)\n"
ERROR = "Error in rule fit:\n    log: logs/fit/ango.log\nError: [red] is no zone\n"


def test_hundreds_of_jobs_take_ten_lines_and_errors_stay_whole(tmp_path):
    jobs = [f"{JOB}{done} of 600 steps (1%) done\n" for done in range(1, 601)]
    text, shown = "".join(["Job stats:\ntotal   600\n", *jobs[:300], ERROR, *jobs[300:]]), io.StringIO()
    show_progress(io.StringIO(text), tmp_path / "logs" / "run.log", Console(file=shown, markup=False))
    assert (tmp_path / "logs" / "run.log").read_text() == text
    assert ERROR in shown.getvalue()
    counts = shown.getvalue().replace(ERROR, "").splitlines()
    assert counts == [f"{done} of 600 jobs done" for done in range(60, 601, 60)]

from glossina.io._published_job import LAYOUTS, paper_zones, published_job


rule published_zone:
    """Fit, project and value a zone of a paper's tables, under that paper's preset and on the user's data."""
    input:
        after_extraction,
    output:
        "results/published/{preset}/{place}/outcomes.nc",
    log:
        "logs/published/{preset}/{place}.log",
    wildcard_constraints:
        preset="as-published|nmeb-2021",
    conda:
        "../../envs/environment.yaml"
    params:
        folder="results/published/{preset}/{place}",
        fit=lambda wildcards: paper_zones(analysis(), wildcards.preset)[wildcards.place].fit_job.model_dump_json(),
        project=lambda wildcards: paper_zones(analysis(), wildcards.preset)[
            wildcards.place
        ].project_job.model_dump_json(),
        value=lambda wildcards: paper_zones(analysis(), wildcards.preset)[wildcards.place].value_job.model_dump_json(),
    shell:
        "(glossina stage fit {params.folder:q} <<< {params.fit:q}"
        " && glossina stage project {params.folder:q} <<< {params.project:q}"
        " && glossina stage value {params.folder:q} <<< {params.value:q}) > {log:q} 2>&1"


rule published:
    """Set each published number beside ours, with a verdict."""
    input:
        lambda wildcards: published_job(analysis(), workflow.dag_settings.targets).files,
    output:
        "results/published/comparison.csv",
        "results/report/published.html",
        LAYOUTS,
    log:
        "logs/published.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: published_job(analysis(), workflow.dag_settings.targets).model_dump_json(),
    shell:
        "glossina stage published results <<< {params.job:q} > {log:q} 2>&1"

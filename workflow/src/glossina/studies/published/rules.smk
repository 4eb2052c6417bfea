from glossina.studies.published.job import LAYOUTS, paper_zone_job, published_job
from glossina.studies.published.reconstruction.job import reconstruction_job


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
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda preset, place: paper_zone_job(plan(), preset, place)),
    shell:
        "glossina stage published-zone {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule published_reconstruction:
    """Infer a zone's parameters from a few cells of its printed table, then project and value them."""
    output:
        "results/published/reconstruction/{place}/outcomes.nc",
    log:
        "logs/published/reconstruction/{place}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda place: reconstruction_job(place, SETUP.config.national.projection.draws)),
    shell:
        "glossina stage published-reconstruction {params.job:q} --to {output:q} > {log:q} 2>&1"


rule published:
    """Set each published number beside ours, with a verdict."""
    input:
        lambda wildcards: published_job(plan(), workflow.dag_settings.targets).files,
    output:
        "results/published/comparison.csv",
        "results/published/reconstruction.csv",
        "results/report/published.html",
        LAYOUTS,
    log:
        "logs/published.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda: published_job(plan(), workflow.dag_settings.targets)),
    shell:
        "glossina stage published {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"

# The filariasis study. It is no part of the main job, and reads none of its data.

from glossina.studies.filariasis import job as filariasis_files
from glossina.studies.filariasis.plan import Study as FilariasisStudy

FILARIASIS = FilariasisStudy(SETUP)
FILARIASIS_BATCH = "results/filariasis/bands/{band}/runs_{first}.nc"


rule filariasis_reach:
    """Check that the parameter ranges reach a band, before any long job starts."""
    output:
        "results/filariasis/bands/{band}/reached",
    log:
        "logs/filariasis/reach_{band}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda band: FILARIASIS.reach_job(band)),
    shell:
        "glossina stage filariasis-reach {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule filariasis_simulate:
    """Burn in a batch of populations, and run every strategy on each."""
    input:
        # A new range for one band leaves the runs of the others as they are.
        [ancient(path) for path in expand(rules.filariasis_reach.output, band=FILARIASIS.bands)],
    output:
        FILARIASIS_BATCH,
    log:
        "logs/filariasis/simulate_{band}_{first}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda band, first: FILARIASIS.batch_job(band, first)),
    shell:
        "glossina stage filariasis-simulate {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule filariasis_inform:
    """Value an extra survey in one band by every method, and train the classifier."""
    input:
        expand(FILARIASIS_BATCH, first=FILARIASIS.firsts, allow_missing=True),
    output:
        "results/filariasis/bands/{band}/information.nc",
        "results/filariasis/bands/{band}/run_times.csv",
    log:
        "logs/filariasis/inform_{band}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda band: FILARIASIS.information_job(band)),
    shell:
        "glossina stage filariasis-inform {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule filariasis_tables:
    """Join the bands into one cube, and write the tables."""
    input:
        expand(rules.filariasis_inform.output, band=FILARIASIS.bands),
        batches=expand(FILARIASIS_BATCH, band=FILARIASIS.bands, first=FILARIASIS.firsts),
    output:
        cube="results/filariasis/filariasis.nc",
        tables=expand("results/filariasis/tables/{table}.csv", table=filariasis_files.TABLES),
    log:
        "logs/filariasis/tables.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda: FILARIASIS.tables_job()),
    shell:
        "glossina stage filariasis-tables {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule filariasis_compare:
    """Set the study beside the published tables."""
    input:
        rules.filariasis_tables.output.cube,
    output:
        "results/filariasis/comparison.csv",
    log:
        "logs/filariasis/compare.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda: FILARIASIS.comparison_job()),
    shell:
        "glossina stage filariasis-compare {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule filariasis_report:
    """Draw the study's figures and its page."""
    input:
        rules.filariasis_tables.output.cube,
        rules.filariasis_compare.output,
    output:
        "results/report/filariasis.html",
        expand("results/figures/filariasis_{name}.{kind}", name=filariasis_files.FIGURES, kind=["png", "pdf"]),
    log:
        "logs/filariasis/report.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda: FILARIASIS.page_job()),
    shell:
        "glossina stage filariasis-report {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule filariasis:
    """At what survey threshold should mass treatment for lymphatic filariasis stop?"""
    input:
        rules.filariasis_tables.output,
        rules.filariasis_compare.output,
        rules.filariasis_report.output,

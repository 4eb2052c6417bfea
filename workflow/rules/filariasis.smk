# The filariasis study. It is no part of the main job, and reads none of its data.

from glossina.io import _filariasis

FILARIASIS = _filariasis.Study(SETUP.config.national, SETUP.job_fields)
FILARIASIS_BATCH = "results/filariasis/bands/{band}/runs_{first}.nc"


rule filariasis_reach:
    """Check that the parameter ranges reach a band, before any long job starts."""
    output:
        touch("results/filariasis/bands/{band}/reached"),
    log:
        "logs/filariasis/reach_{band}.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: FILARIASIS.reach_job(wildcards.band).model_dump_json(),
    shell:
        "glossina stage filariasis-reach <<< {params.job:q} > {log:q} 2>&1"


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
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: FILARIASIS.batch_job(wildcards.band, wildcards.first).model_dump_json(),
    shell:
        "glossina stage filariasis-simulate {output:q} <<< {params.job:q} > {log:q} 2>&1"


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
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: FILARIASIS.information_job(wildcards.band).model_dump_json(),
    shell:
        "glossina stage filariasis-inform results/filariasis/bands/{wildcards.band:q} {input:q}"
        " <<< {params.job:q} > {log:q} 2>&1"


rule filariasis_tables:
    """Join the bands into one cube, and write the tables."""
    input:
        expand(rules.filariasis_inform.output, band=FILARIASIS.bands),
        batches=expand(FILARIASIS_BATCH, band=FILARIASIS.bands, first=FILARIASIS.firsts),
    output:
        expand("results/filariasis/tables/{table}.csv", table=_filariasis.TABLES),
        cube="results/filariasis/filariasis.nc",
    log:
        "logs/filariasis/tables.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: FILARIASIS.tables_job().model_dump_json(),
    shell:
        "glossina stage filariasis-tables results/filariasis {input.batches:q} <<< {params.job:q} > {log:q} 2>&1"


rule filariasis_compare:
    """Set the study beside the published tables."""
    input:
        rules.filariasis_tables.output.cube,
    output:
        "results/filariasis/comparison.csv",
    log:
        "logs/filariasis/compare.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: FILARIASIS.comparison_job().model_dump_json(),
    shell:
        "glossina stage filariasis-compare {input:q} {output:q} <<< {params.job:q} > {log:q} 2>&1"


rule filariasis_report:
    """Draw the study's figures and its page."""
    input:
        rules.filariasis_tables.output.cube,
        rules.filariasis_compare.output,
    output:
        "results/report/filariasis.html",
        expand("results/figures/filariasis_{name}.{kind}", name=_filariasis.FIGURES, kind=["png", "pdf"]),
    log:
        "logs/filariasis/report.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: FILARIASIS.page_job().model_dump_json(),
    shell:
        "glossina stage filariasis-report {input:q} results <<< {params.job:q} > {log:q} 2>&1"


rule filariasis:
    """At what survey threshold should mass treatment for lymphatic filariasis stop?"""
    input:
        rules.filariasis_tables.output,
        rules.filariasis_compare.output,
        rules.filariasis_report.output,

# The village study. It is no part of the main job, and reads none of its data unless given a zone's posterior.

from glossina.cli._snakemake import _one_message
from glossina.io import _village

VILLAGE = _village.Study(SETUP)


rule village_parameters:
    """Calibrate R0, or take the draws of a zone's posterior."""
    input:
        lambda wildcards: _one_message()(VILLAGE.posterior)(),
    output:
        "results/village/parameters.nc",
    log:
        "logs/village/parameters.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: VILLAGE.parameter_job().model_dump_json(),
    shell:
        "glossina stage village-parameters {output:q} {input:q} <<< {params.job:q} > {log:q} 2>&1"


rule village_grid:
    """Run every strategy in one village, most often where the best is in doubt."""
    input:
        rules.village_parameters.output,
    output:
        "results/village/grids/{village}.nc",
    log:
        "logs/village/grid_{village}.log",
    wildcard_constraints:
        village="|".join(VILLAGE.villages),
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: VILLAGE.grid_job(wildcards.village).model_dump_json(),
    shell:
        "glossina stage village-grid {input:q} {output:q} <<< {params.job:q} > {log:q} 2>&1"


rule village_shortlist:
    """Run a few strategies many times, and keep every run."""
    input:
        rules.village_parameters.output,
    output:
        "results/village/shortlist.nc",
    log:
        "logs/village/shortlist.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: VILLAGE.shortlist_job().model_dump_json(),
    shell:
        "glossina stage village-shortlist {input:q} {output:q} <<< {params.job:q} > {log:q} 2>&1"


rule village_tables:
    """Join the villages into one cube, price it, and write the tables."""
    input:
        rules.village_parameters.output,
        rules.village_shortlist.output,
        expand(rules.village_grid.output, village=VILLAGE.villages),
    output:
        expand("results/village/tables/{table}.csv", table=_village.TABLES),
        cube="results/village/village.nc",
    log:
        "logs/village/tables.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: VILLAGE.tables_job().model_dump_json(),
    shell:
        "glossina stage village-tables results/village <<< {params.job:q} > {log:q} 2>&1"


rule village_compare:
    """Set the study beside the published numbers."""
    input:
        rules.village_tables.output.cube,
        rules.village_shortlist.output,
    output:
        "results/village/comparison.csv",
    log:
        "logs/village/compare.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: VILLAGE.comparison_job().model_dump_json(),
    shell:
        "glossina stage village-compare results/village <<< {params.job:q} > {log:q} 2>&1"


rule village_report:
    """Draw the study's figures and its page."""
    input:
        rules.village_tables.output.cube,
        rules.village_shortlist.output,
    output:
        "results/report/village.html",
        expand("results/figures/village_{name}.{kind}", name=_village.FIGURES, kind=["png", "pdf"]),
    log:
        "logs/village/report.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: VILLAGE.page_job().model_dump_json(),
    shell:
        "glossina stage village-report results/village results <<< {params.job:q} > {log:q} 2>&1"


rule village:
    """How often should a team screen one village, how many people, and when may it stop?"""
    input:
        rules.village_tables.output,
        rules.village_compare.output,
        rules.village_report.output,

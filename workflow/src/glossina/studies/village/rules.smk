# The village study. It is no part of the main job, and reads none of its data unless given a zone's posterior.

from glossina.studies.village import job as village_files
from glossina.studies.village.plan import Study as VillageStudy

VILLAGE = VillageStudy(SETUP)


rule village_parameters:
    """Calibrate R0, or take the draws of a zone's posterior."""
    input:
        RUN.checked(VILLAGE.posterior),
    output:
        "results/village/parameters.nc",
    log:
        "logs/village/parameters.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda: VILLAGE.parameter_job()),
    shell:
        "glossina stage village-parameters {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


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
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda village: VILLAGE.grid_job(village)),
    shell:
        "glossina stage village-grid {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule village_shortlist:
    """Run a few strategies many times, and keep every run."""
    input:
        rules.village_parameters.output,
    output:
        "results/village/shortlist.nc",
    log:
        "logs/village/shortlist.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda: VILLAGE.shortlist_job()),
    shell:
        "glossina stage village-shortlist {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule village_tables:
    """Join the villages into one cube, price it, and write the tables."""
    input:
        rules.village_parameters.output,
        rules.village_shortlist.output,
        expand(rules.village_grid.output, village=VILLAGE.villages),
    output:
        cube="results/village/village.nc",
        tables=expand("results/village/tables/{table}.csv", table=village_files.TABLES),
    log:
        "logs/village/tables.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda: VILLAGE.tables_job()),
    shell:
        "glossina stage village-tables {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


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
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda: VILLAGE.comparison_job()),
    shell:
        "glossina stage village-compare {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule village_report:
    """Draw the study's figures and its page."""
    input:
        rules.village_tables.output.cube,
        rules.village_shortlist.output,
    output:
        "results/report/village.html",
        expand("results/figures/village_{name}.{kind}", name=village_files.FIGURES, kind=["png", "pdf"]),
    log:
        "logs/village/report.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda: VILLAGE.page_job()),
    shell:
        "glossina stage village-report {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule village:
    """How often should a team screen one village, how many people, and when may it stop?"""
    input:
        rules.village_tables.output,
        rules.village_compare.output,
        rules.village_report.output,

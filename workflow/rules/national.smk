from glossina.analysis.national_jobs import budget_job, information_job, rank_job, totals_job


rule information:
    """How firm a zone's decision is, and what more data would be worth to it."""
    input:
        "results/zones/{zone}/projection.nc",
        "results/zones/{zone}/outcomes.nc",
        after_extraction,
    output:
        "results/zones/{zone}/information.nc",
    log:
        "logs/information/{zone}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=600, minutes=2),
    params:
        job=RUN.job(lambda zone: information_job(plan(), zone)),
    shell:
        "glossina stage information {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule rank:
    """Rank the zones by what data are worth, and gather their curves and premiums."""
    input:
        lambda wildcards: expand("results/zones/{zone}/information.nc", zone=plan().fitted),
    output:
        information="results/tables/information.csv",
        surveys="results/tables/surveys.csv",
        premium="results/tables/premium.csv",
        acceptability="results/tables/acceptability.csv",
    log:
        "logs/rank.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1500, minutes=15),
    params:
        job=RUN.job(lambda: rank_job(plan())),
    shell:
        "glossina stage rank {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule budget:
    """The best plan within the budget, and the frontier over budgets."""
    input:
        "results/country.nc",
        after_extraction,
    output:
        cube="results/budget.nc",
        summary="results/tables/budget.csv",
        plan="results/tables/budget_plan.csv",
        frontier="results/tables/budget_frontier.csv",
    log:
        "logs/budget.log",
    priority: 1  # `totals` may wait for it.
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1000, minutes=30),
    params:
        job=RUN.job(lambda: budget_job(plan())),
    shell:
        "glossina stage budget {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule totals:
    """Sum the zones' runs by coordination and for the country, under each objective."""
    input:
        "results/country.nc",
        ["results/budget.nc"] if SETUP.config.national.national.budget.is_set else [],
        lambda wildcards: expand("results/zones/{zone}/{cube}.nc", zone=plan().fitted, cube=["projection", "outcomes"]),
    output:
        cube="results/totals.nc",
        totals="results/tables/totals.csv",
        yearly="results/tables/totals_yearly.csv",
        objectives="results/tables/objectives.csv",
    log:
        "logs/totals.log",
    priority: 1  # It is the longest of the national steps, and the report waits for it.
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=2000, minutes=15),
    params:
        job=RUN.job(lambda: totals_job(plan())),
    shell:
        "glossina stage totals {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


TARGETS.extend([*rules.rank.output, *rules.budget.output, *rules.totals.output])

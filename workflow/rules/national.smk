from glossina.io._national_jobs import budget_job, information_job, rank_job, totals_job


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
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: information_job(analysis(), wildcards.zone).model_dump_json(),
    shell:
        "glossina stage information results/zones/{wildcards.zone:q} <<< {params.job:q} > {log:q} 2>&1"


rule rank:
    """Rank the zones by what data are worth, and gather their curves and premiums."""
    input:
        lambda wildcards: expand("results/zones/{zone}/information.nc", zone=analysis().fitted),
    output:
        information="results/tables/information.csv",
        surveys="results/tables/surveys.csv",
        premium="results/tables/premium.csv",
        acceptability="results/tables/acceptability.csv",
    log:
        "logs/rank.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: rank_job(analysis()).model_dump_json(),
    shell:
        "glossina stage rank results <<< {params.job:q} > {log:q} 2>&1"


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
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: budget_job(analysis()).model_dump_json(),
    shell:
        "glossina stage budget results <<< {params.job:q} > {log:q} 2>&1"


rule totals:
    """Sum the zones' runs by coordination and for the country, under each objective."""
    input:
        "results/country.nc",
        "results/budget.nc",
        lambda wildcards: expand(
            "results/zones/{zone}/{cube}.nc", zone=analysis().fitted, cube=["projection", "outcomes"]
        ),
    output:
        cube="results/totals.nc",
        totals="results/tables/totals.csv",
        yearly="results/tables/totals_yearly.csv",
        objectives="results/tables/objectives.csv",
    log:
        "logs/totals.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: totals_job(analysis()).model_dump_json(),
    shell:
        "glossina stage totals results <<< {params.job:q} > {log:q} 2>&1"


TARGETS.extend([*rules.rank.output, *rules.budget.output, *rules.totals.output])

from glossina.analysis.national_jobs import appraise_job


rule appraise:
    """Compare a zone's strategies, and say what to doubt."""
    input:
        "results/zones/{zone}/outcomes.nc",
        lambda wildcards: posteriors(wildcards.zone),
    output:
        "results/zones/{zone}/appraisal.npz",
    log:
        "logs/appraise/{zone}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=600, minutes=2),
    params:
        job=RUN.job(lambda zone: appraise_job(plan(), zone)),
    shell:
        "glossina stage appraise {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"


rule decide:
    """Join the zones' recommendations, and list the zones that could not be fitted."""
    input:
        lambda wildcards: expand("results/zones/{zone}/appraisal.npz", zone=plan().fitted),
    output:
        country="results/country.nc",
        fits="results/tables/fits.csv",
        cea="results/tables/cea.csv",
        elimination="results/tables/elimination.csv",
        status="results/tables/status.csv",
        assumptions="results/tables/assumptions.csv",
        recommendations="results/tables/recommendations.csv",
    log:
        "logs/decide.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1000, minutes=15),
    params:
        job=RUN.job(lambda: plan().summary_job),
    shell:
        "glossina stage decide {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"

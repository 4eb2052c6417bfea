rule decide:
    """Compare the strategies of every zone, and list the zones that could not be fitted."""
    input:
        lambda wildcards: expand("results/zones/{zone}/outcomes.nc", zone=plan().fitted),
        lambda wildcards: [path for zone in plan().fitted for path in posteriors(zone)],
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

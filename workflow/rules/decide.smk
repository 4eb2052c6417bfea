rule decide:
    """Compare the strategies of every zone, and list the zones that could not be fitted."""
    input:
        lambda wildcards: expand("results/zones/{zone}/outcomes.nc", zone=analysis().fitted),
        lambda wildcards: [path for zone in analysis().fitted for path in posteriors(zone)],
    output:
        country="results/country.nc",
        fits="results/tables/fits.csv",
        cea="results/tables/cea.csv",
        elimination="results/tables/elimination.csv",
        assumptions="results/tables/assumptions.csv",
        recommendations="results/tables/recommendations.csv",
    log:
        "logs/decide.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: analysis().summary_job.model_dump_json(),
    shell:
        "glossina stage decide results <<< {params.job:q} > {log:q} 2>&1"

ruleorder: fit > fit_humans > fit_animals


rule fit:
    """Fit both variants of a zone. The job holds the zone's own rows, so no other zone's data can rerun it."""
    input:
        only_if_fitted_with("humans", "animals"),
    output:
        "results/zones/{zone}/posterior_humans.nc",
        "results/zones/{zone}/posterior_animals.nc",
    log:
        "logs/fit/{zone}.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: analysis().zones[wildcards.zone].fit_job.model_dump_json(),
    shell:
        "glossina stage fit results/zones/{wildcards.zone:q} <<< {params.job:q} > {log:q} 2>&1"


use rule fit as fit_humans with:
    input:
        only_if_fitted_with("humans"),
    output:
        "results/zones/{zone}/posterior_humans.nc",


use rule fit as fit_animals with:
    input:
        only_if_fitted_with("animals"),
    output:
        "results/zones/{zone}/posterior_animals.nc",

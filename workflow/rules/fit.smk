rule fit:
    """Fit both variants of a zone. The job holds the zone's own rows, so no other zone's data can rerun it."""
    output:
        "results/zones/{zone}/posterior_humans.nc",
        "results/zones/{zone}/posterior_animals.nc",
    log:
        "logs/fit/{zone}.log",
    wildcard_constraints:
        zone=any_of(ANALYSIS.fitted_with(["humans", "animals"])),
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: ANALYSIS.zones[wildcards.zone].fit_job.model_dump_json(),
    shell:
        "glossina stage fit results/zones/{wildcards.zone:q} <<< {params.job:q} > {log:q} 2>&1"


use rule fit as fit_humans with:
    output:
        "results/zones/{zone}/posterior_humans.nc",
    wildcard_constraints:
        zone=any_of(ANALYSIS.fitted_with(["humans"])),


use rule fit as fit_animals with:
    output:
        "results/zones/{zone}/posterior_animals.nc",
    wildcard_constraints:
        zone=any_of(ANALYSIS.fitted_with(["animals"])),

rule project:
    """Run each of a zone's strategies stochastically, from the ensemble of its posteriors."""
    input:
        lambda wildcards: posteriors(wildcards.zone),
    output:
        "results/zones/{zone}/projection.nc",
    log:
        "logs/project/{zone}.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: analysis().zones[wildcards.zone].project_job.model_dump_json(),
    shell:
        "glossina stage project results/zones/{wildcards.zone:q} <<< {params.job:q} > {log:q} 2>&1"

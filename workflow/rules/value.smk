rule value:
    """Turn a zone's runs into costs, DALYs, drugs and tests."""
    input:
        "results/zones/{zone}/projection.nc",
        after_extraction,
    output:
        "results/zones/{zone}/outcomes.nc",
    log:
        "logs/value/{zone}.log",
    conda:
        "../../envs/environment.yaml"
    params:
        job=lambda wildcards: analysis().zones[wildcards.zone].value_job.model_dump_json(),
    shell:
        "glossina stage value results/zones/{wildcards.zone:q} <<< {params.job:q} > {log:q} 2>&1"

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
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1000, minutes=2),
    params:
        job=RUN.job(lambda zone: plan().zones[zone].value_job),
    shell:
        "glossina stage value {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"

rule project:
    """Run each of a zone's strategies stochastically, from the ensemble of its posteriors."""
    input:
        lambda wildcards: posteriors(wildcards.zone),
    output:
        "results/zones/{zone}/projection.nc",
    log:
        "logs/project/{zone}.log",
    conda:
        ENVIRONMENT
    threads: 1
    resources:
        **needs(mem_mb=1700, minutes=5),
    params:
        job=RUN.job(lambda zone: plan().zones[zone].project_job),
    shell:
        "glossina stage project {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"

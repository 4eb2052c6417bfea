from glossina.io._extract_job import EXTRACTED

if SETUP.extracts:
    TARGETS.append("results/data/annual.csv")

    checkpoint extract:
        """Turn records into the annual table. No fit takes the table as an input: each holds its own zone's rows."""
        output:
            expand("results/data/{name}", name=EXTRACTED),
        log:
            "logs/extract.log",
        localrule: True
        conda:
            "../../envs/environment.yaml"
        params:
            job=lambda wildcards: SETUP.extract_job.model_dump_json(),
            records=SETUP.records_checksum,
        shell:
            "glossina stage extract results/data <<< {params.job:q} > {log:q} 2>&1"

from glossina.extraction.job import EXTRACTED

if SETUP.extracts:
    TARGETS.append("results/data/annual.csv")

    checkpoint extract:
        """Turn records into the annual table. No fit takes the table as an input: each holds its own zone's rows."""
        input:
            RUN.checked(lambda: SETUP.extraction_inputs),
        output:
            expand("results/data/{name}", name=EXTRACTED),
        log:
            "logs/extract.log",
        localrule: True
        conda:
            ENVIRONMENT
        params:
            job=RUN.job(lambda: SETUP.extract_job),
        shell:
            "glossina stage extract {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"

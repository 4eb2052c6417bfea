from itertools import combinations

from glossina.transmission.variants import VARIANTS

# A zone may have data for only some variants, and a rule's outputs are fixed, so each choice of them has a rule.
FITS = {
    "fit" if variants == VARIANTS else "_".join(["fit", *variants]): variants
    for count in range(len(VARIANTS), 0, -1)
    for variants in combinations(VARIANTS, count)
}
workflow.ruleorder(*FITS)

for name, variants in FITS.items():

    rule:
        """Fit a zone. The job holds the zone's own rows, so no other zone's data can rerun it."""
        name:
            name
        input:
            only_if_fitted_with(*variants),
        output:
            [f"results/zones/{{zone}}/posterior_{variant}.nc" for variant in variants],
        log:
            "logs/fit/{zone}.log",
        conda:
            ENVIRONMENT
        threads: 1
        resources:
            **needs(mem_mb=1000, minutes=10),
        params:
            job=RUN.job(lambda zone: plan().zones[zone].fit_job),
        shell:
            "glossina stage fit {params.job:q} {input:q} --to {output:q} > {log:q} 2>&1"

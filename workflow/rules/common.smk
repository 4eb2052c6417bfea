def analysis():
    """For input and params functions only: it waits for the extraction, where there is one."""
    if SETUP.extracts:
        checkpoints.extract.get()
    return RUN.analysis


def posteriors(zone):
    return [f"results/zones/{zone}/posterior_{variant}.nc" for variant in analysis().zones[zone].fit.variants]


def only_if_fitted_with(*variants):
    """An input that cannot be made, unless the zone has data for just these variants. So Snakemake picks the right rule."""

    def missing_input(wildcards):
        fitted = analysis().zones[wildcards.zone].fit.variants
        return [] if fitted == variants else f"data to fit {' and '.join(variants)} in {wildcards.zone}"

    return missing_input


def after_extraction(wildcards):
    """For a rule whose params call `analysis`, and whose other inputs do not."""
    analysis()
    return []

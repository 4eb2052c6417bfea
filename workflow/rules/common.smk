ENVIRONMENT = str(bundled.ROOT / "envs" / "environment.yaml")


def needs(mem_mb, minutes):
    """About twice the measured memory, and many times the time. Each retry gets that much again."""
    return {
        "mem_mb": lambda wildcards, attempt: mem_mb * attempt,
        "runtime": lambda wildcards, attempt: minutes * attempt,
    }


def plan():
    """For input and params functions only: it waits for the extraction, where there is one."""
    if SETUP.extracts:
        checkpoints.extract.get()
    return RUN.plan


def posteriors(zone):
    return [f"results/zones/{zone}/posterior_{variant}.nc" for variant in plan().zones[zone].fit.variants]


def only_if_fitted_with(*variants):
    """An input that cannot be made, unless the zone has data for just these variants. So Snakemake picks the right rule."""

    def missing_input(wildcards):
        fitted = plan().zones[wildcards.zone].fit.variants
        return [] if fitted == variants else f"data to fit {' and '.join(variants)} in {wildcards.zone}"

    return missing_input


def after_extraction(wildcards):
    """For a rule whose params call `plan`, and whose other inputs do not."""
    plan()
    return []

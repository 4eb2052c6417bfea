# Case records to fits, projections, costs and a recommended strategy for each health zone.

from pathlib import Path

from glossina.analysis.failed_zones import finish_without_failed_zones
from glossina.analysis.snakefile import Run
from glossina.base import bundled

# Lays config/config.yaml, any `configfile:`, --configfile and --config over the defaults, and checks them and the data.
RUN = Run(workflow)
SETUP = RUN.setup
# Each rule file adds what it makes for the main job.
TARGETS = []


wildcard_constraints:
    zone="|".join(SETUP.chosen),


include: "workflow/rules/common.smk"
include: "workflow/rules/extract.smk"
include: "workflow/rules/fit.smk"
include: "workflow/rules/project.smk"
include: "workflow/rules/value.smk"
include: "workflow/rules/decide.smk"
include: "workflow/rules/national.smk"
include: "workflow/rules/report.smk"


for study in bundled.in_studies("rules.smk").values():

    include: str(study)


localrules:
    rank,


rule all:
    default_target: True
    input:
        rules.decide.output,
        TARGETS,


onsuccess:
    RUN.close(Path("logs/extract.log"), Path(rules.decide.output.recommendations), Path(rules.report.output[0]))


onerror:
    finish_without_failed_zones(workflow)

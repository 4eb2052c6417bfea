# Case records to fits, projections, costs and a recommended strategy for each health zone.

import time
from pathlib import Path

from glossina.cli._failed_zones import finish_without_failed_zones
from glossina.cli._recommendations import print_recommendations
from glossina.cli._snakemake import Run

STARTED = time.time()
# Reads config/config.yaml, --configfile and --config over the defaults, and checks them and the data.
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
include: "workflow/rules/published.smk"
include: "workflow/rules/village.smk"
include: "workflow/rules/filariasis.smk"


localrules:
    rank,


rule all:
    default_target: True
    input:
        rules.decide.output,
        TARGETS,


onsuccess:
    print_recommendations(Path(rules.decide.output.recommendations), written_since=STARTED)
    RUN.close(Path("logs/extract.log"), Path(rules.report.output[0]), written_since=STARTED)


onerror:
    finish_without_failed_zones(workflow)

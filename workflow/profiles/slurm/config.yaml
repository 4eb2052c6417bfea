# snakemake --workflow-profile profiles/slurm
# Add your slurm_account and slurm_partition under default-resources if the cluster asks for them.
executor: slurm
jobs: 200
cores: 1 # Of each submission. With more, a zone would hold cores that only its last seconds use.
local-cores: 2
retries: 2
keep-going: true
rerun-incomplete: true
show-failed-logs: true
latency-wait: 60

# One submission for each zone. Do not add group-components: a one-variant fit must stay outside its zone's group.
groups:
  - fit=zone
  - project=zone
  - value=zone
  - appraise=zone
  - information=zone
  - zone_page=zone
  - zone_figures=zone

# Each rule states its own memory and time. To raise one: set-resources: {project: {mem_mb: 4000 * attempt}}
default-resources:
  mem_mb: 1500 * attempt
  runtime: 15 * attempt
  disk_mb: 0

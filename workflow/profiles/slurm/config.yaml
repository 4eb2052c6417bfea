# snakemake --workflow-profile profiles/slurm
# Add your slurm_account and slurm_partition under default-resources if the cluster asks for them.
executor: slurm
jobs: 200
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
  - information=zone

# Memory is in MB and runtime in minutes. docs/performance.md has the measurements. Each retry gets that much again.
default-resources:
  mem_mb: 1500 * attempt
  runtime: 15 * attempt
  disk_mb: 0
set-resources:
  fit: {mem_mb: 1000 * attempt, runtime: 10 * attempt}
  fit_humans: {mem_mb: 1000 * attempt, runtime: 10 * attempt}
  fit_animals: {mem_mb: 1000 * attempt, runtime: 10 * attempt}
  project: {mem_mb: 1700 * attempt, runtime: 5 * attempt}
  value: {mem_mb: 1000 * attempt, runtime: 2 * attempt}
  information: {mem_mb: 600 * attempt, runtime: 2 * attempt}
  decide: {mem_mb: 1000 * attempt, runtime: 15 * attempt}
  budget: {mem_mb: 1000 * attempt, runtime: 30 * attempt}
  totals: {mem_mb: 2000 * attempt, runtime: 15 * attempt}
  report: {mem_mb: 1000 * attempt, runtime: 30 * attempt}
  figures: {mem_mb: 1000 * attempt, runtime: 15 * attempt}
  workbook: {mem_mb: 600 * attempt, runtime: 5 * attempt}

# This folder has every setting and its default. Do not edit it: put your changes in config/config.yaml.
# config/README.md explains the keys. Table and section numbers are those of the supplement to Antillon et al. (2024).

zones: all
seed: 2024
preset: null

data:
  annual: null # With neither this nor atlas, the synthetic example
  atlas: null
  boundaries: null
  area_boundaries: null
  localities: null
  aliases: null
  rivers: null
  zones: null # null is the table of the DRC's 166 zones
  last_year: null
  empty_cases: zero
  missing_years: zero
  unrecorded: []
  sheets: null
  totals: check
  missing_codes: null
  synthetic: false
  note: null

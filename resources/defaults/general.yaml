# This folder has every setting and its default. Do not edit it: put your changes in config/config.yaml.
# config/README.md says how. Table and section numbers are those of the supplement to Antillon et al. (2024).

zones: all # Names, or all. Case, accents and punctuation do not matter
seed: 2024 # Fixes every random number
preset: null # as-published or nmeb-2021: see config/presets/

data:
  annual: null # Your table of cases by zone and year. With neither this nor atlas, the synthetic example
  atlas: null # Your case and screening records, in place of an annual table
  boundaries: null # Outlines of the health zones, to place records and to draw the map
  area_boundaries: null # Outlines of the health areas, to place records
  localities: null # Named places with coordinates, to place records
  aliases: null # Other spellings of names in records, the annual table and maps
  rivers: null # River lines with discharge. The plans made from them replace the zone table's
  zones: null # Your zone table. null is the table of the DRC's 166 zones
  last_year: null # Leaves later years out of the fit, for instance to test a projection against them
  empty_cases: zero # Or unknown: a source whose three case cells are empty was not recorded
  missing_years: zero # Or unknown: in a year without a row, passive cases were not recorded
  unrecorded: [] # Counts that were not recorded. Each entry may give years, zones and a source (active or passive)
  sheets: null # The titles of the sheets to read
  totals: check # Rows of totals are left out if they add up. Or leave_out; or keep, to read them as data
  missing_codes: null # Numbers that stand for an empty cell, such as [999]. [] reads all as counts
  synthetic: false # true marks results as synthetic even if the table does not say so
  note: null # Your own caution, shown beside every recommendation

# The study of Antillon, Huang, Rock and Tediosi (2021). Table and section numbers are those of its supplement.
# See docs/published.md.

zones: [Kwamouth, Mosango, Yumbi]

data:
  last_year: 2016 # 3A: the fit is to 2000-2016

fit:
  variants: [humans]

projection:
  model: ode
  conditioning: none
  present: 2020
  last_year: 2040
  runs_per_draw: 5 # 10,000 samples
  screening_numbers: data # The study's own zones have theirs below
  intensified_least_share: 0 # The most ever screened, with no floor
  tsetse_reduction: 0.8
  assumed_coverage: {targeted: 1, full: 1} # Nothing about coverage is uncertain here
  zone_table:
    vector_control_so_far: false
    vc_full_case_coverage: 1 # The 80% is over the whole zone
  cessation: # 3B.3: everything but passive screening stops after three years without a case
    screening_pause_years: null
    passive_quiet_years: null
    vector_control_least_years: 1
  strategy_set: nmeb-2021
  strategy_sets:
    nmeb-2021:
      mean_as: {screening: mean}
      max_as: {screening: intensified}
      mean_as_vc: {screening: mean, vector_control: full}
      max_as_vc: {screening: intensified, vector_control: full}

economics:
  price_year: 2018
  horizons: [2030, 2040]
  marked_up: [active_screening, passive_screening, passive_consultations, vector_control] # Tables S4, S7 and S10
  river_km_per_bank_km: 1 # The study has one kind of km
  targets_per_bank_km: 40
  course_costs: {pentamidine: 100, nect: 691, fexinidazole_inpatient: 87, fexinidazole_outpatient: 95} # Table S3
  # 4B: life expectancy at birth less the age at death. The figure is from Table 29 of Antillon et al. (2024).
  life_table: {0: 60.02, 60.02: 0}
  inputs: # Tables S5, S8 and S11
    team_capital: {distribution: gamma, shape: 81, scale: 115}
    team_management: {distribution: gamma, shape: 63, scale: 631}
    catt_price: {distribution: gamma, shape: 23, scale: 0.02}
    catt_specificity: {distribution: beta, alpha: 31, beta: 2}
    microscopy_price: {distribution: gamma, shape: 8.475, scale: 1.27}
    passive_tests: {distribution: beta, alpha: 14, beta: 2094, multiplier: 10000}
    clinic_capital: {distribution: gamma, shape: 8.475, scale: 210}
    passive_management: {distribution: gamma, shape: 8.475, scale: 986}
    consultation_price: {distribution: uniform, lower: 1.37, upper: 3.33} # Printed as a gamma; its summary is this
    rdt_price: {distribution: gamma, shape: 8.475, scale: 0.19}
    rdt_wastage: 0 # Table S7 has none
    rdt_specificity: {distribution: beta, alpha: 226, beta: 31}
    control_per_river_km: {distribution: gamma, shape: 8.48, scale: 14.17}
    target_price: {distribution: gamma, shape: 8.48, scale: 0.54}

decision:
  comparator: mean_as

areas: # Table S2. The head counts are its shares of the population.
  Kwamouth:
    projection:
      screening_numbers: zone_table
      zone_table:
        population: 131022
        population_year: 2016
        as_mean_people_per_year: 62891 # 48%
        as_intensified_people_per_year: 90405 # 69%
        vc_full_bank_km: 432
    economics: {targets_per_bank_km: 20}
  Mosango:
    projection:
      screening_numbers: zone_table
      zone_table:
        population: 125076
        population_year: 2016
        as_mean_people_per_year: 42526 # 34%
        as_intensified_people_per_year: 75046 # 60%
        vc_full_bank_km: 210
  Yumbi:
    projection:
      screening_numbers: zone_table
      zone_table:
        population: 121796
        population_year: 2016
        as_mean_people_per_year: 18269 # 15%
        as_intensified_people_per_year: 38975 # 32%
        vc_full_bank_km: 210

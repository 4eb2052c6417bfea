economics: # A.9, A.10 and E.5 to E.11
  price_year: 2022 # The year of the US dollars. It is a label, and converts nothing
  horizons: [2030, 2040, 2050] # Totals are stored for these and the discount_rates, and for the decision's own
  discount_rates: [0, 0.03]
  # These bear programme_markup. passive_consultations may be listed too
  marked_up: [active_screening, passive_screening, vector_control]
  passive_management_per: zone # Or clinic
  river_km_per_bank_km: 0.5 # Turns a plan's km of bank into km of river
  targets_per_bank_km: 15 # At each of two deployments a year
  treatment_days: {pentamidine: 7, nect: 10, fexinidazole: 10}
  pentamidine_consultations: 7 # Visits in one course
  # The whole cost of a course, in place of the sum of its parts
  course_costs: {pentamidine: null, nect: null, fexinidazole_inpatient: null, fexinidazole_outpatient: null}
  years_lost_per_death: null # One number, in place of the life table
  # Remaining years by age, interpolated. DRC, 2019, at the middles of the age bands
  life_table: {17: 54, 22: 50, 27: 45, 32: 41, 37: 36, 42: 32, 47: 28, 52: 24}
  inputs: # Each is a number or a distribution
    team_capacity: {distribution: normal, mean: 60000, sd: 10000} # People that a mobile team screens in a year
    team_capital: {distribution: gamma, shape: 25.31, scale: 747.18} # For a team and year, as is team_management
    team_management: {distribution: gamma, shape: 56.18, scale: 1412.66}
    catt_price: {distribution: gamma, shape: 12.11, scale: 0.1319} # The teams' test
    catt_wastage: {distribution: beta, alpha: 8, beta: 92}
    catt_specificity: {distribution: beta, alpha: 4523, beta: 22}
    microscopy_price: {distribution: gamma, shape: 8.47, scale: 1.36}
    # Tests a year in each clinic, per 10,000 people in the zone. Table 31's national figure
    passive_tests: {distribution: gamma, mean: 49, sd: 1}
    clinic_capital: {distribution: gamma, shape: 8.47, scale: 225.81} # For a clinic and year
    passive_management: {distribution: gamma, shape: 8.47, scale: 1060.74} # For a year
    rdt_price: {distribution: gamma, shape: 8.47, scale: 0.2} # The clinics' rapid test
    rdt_wastage: {distribution: beta, alpha: 1, beta: 99}
    rdt_specificity: {distribution: beta, alpha: 1134, beta: 11}
    control_per_river_km: {distribution: gamma, shape: 8.47, scale: 49.08} # Running cost for a year
    target_price: {distribution: gamma, shape: 8.47, scale: 0.42}
    programme_markup: {distribution: uniform, lower: 0.1, upper: 0.2}
    delivery_markup: {distribution: beta, alpha: 45, beta: 55} # On tests and drugs
    consultation_price: {distribution: gamma, shape: 5.23, scale: 0.42}
    hospital_day_price: {distribution: gamma, shape: 5.81, scale: 0.48}
    lumbar_puncture_price: {distribution: gamma, shape: 3.73, scale: 2.96}
    pentamidine_price: 54
    nect_price: 360
    fexinidazole_price: 50
    under_6_years: {distribution: beta, alpha: 152.53, beta: 2427.9} # Share of patients
    under_35_kg: {distribution: beta, alpha: 8.3, beta: 359.6} # Share of older patients
    late_stage_2: {distribution: beta, alpha: 76.93, beta: 44.87} # Share of stage 2 patients with severe disease
    pentamidine_failure: {distribution: beta, alpha: 50.3, beta: 665.48} # Chance that treatment fails
    nect_failure: {distribution: beta, alpha: 15.87, beta: 378.55}
    fexinidazole_failure: {distribution: beta, alpha: 9.49, beta: 496.54}
    pentamidine_adverse_event: {distribution: beta, alpha: 1.43, beta: 551.42} # Chance of a serious adverse event
    nect_adverse_event: {distribution: beta, alpha: 40.88, beta: 367.8}
    fexinidazole_adverse_event: {distribution: beta, alpha: 3, beta: 261}
    adverse_event_days: {distribution: gamma, shape: 1.22, scale: 2.38}
    age_at_death: {distribution: gamma, shape: 148, scale: 0.18}
    disability_stage_1: {distribution: beta, alpha: 22.96, beta: 147.21} # DALY weights
    disability_stage_2: {distribution: beta, alpha: 18.37, beta: 15.63}
    disability_adverse_event: {distribution: uniform, lower: 0.04, upper: 0.11}

# Every key of this version.
format_version: 1
zones: [Gemena]
seed: 2024
preset: as-published
data: {annual: annual.csv, zones: zones.csv, synthetic: true}
transmission: {mu_H: 5.4795e-05, sigma_H: 0.0833, phi: 0.0019, omega: 0.006, mu_A: 0.0014, sigma_A: 0.0833, alpha: 0.333,
  mu_V: 0.03, sigma_V: 0.034, xi: 0.037, K: 111.09, p_pupate: 0.75, p_V: 0.065, epsilon: 0.05, f_H: 0.09, target_decay: 0.068,
  target_half_life: 127.75, sensitivity: 0.91, overdispersion_active: 0.0004, overdispersion_passive: 1.68e-05, population_growth: 0.03,
  reference_year: 2015, early_start: 1998, activities_start: null, passive_until: null, perfect_specificity_from: 2024, msf_years: null,
  improving_passive_detection: false}
fit:
  variants: [humans, animals]
  sampler: batched
  chains: 2
  draws: 100
  particles: 256
  max_extensions: 0
  evidence_draws: 1000
  least_data_points: {humans: 10, animals: 13}
  implausible_prevalence: 0.1
  implausible_screened: 20
  priors:
    R0: {distribution: exponential, rate: 10, offset: 1}
    r: {distribution: gamma, shape: 3.68, scale: 1.09, offset: 1}
    k1: {distribution: beta, alpha: 16.97, beta: 3.23}
    eta_post: {distribution: gamma, shape: 3.54, scale: 5.32e-05}
    gamma_post: {distribution: gamma, shape: 6.2082, scale: 0.001}
    b_gamma_pre: {distribution: uniform, lower: 0, upper: 1}
    specificity: {distribution: beta, alpha: 7.23, beta: 2.41, offset: 0.998, multiplier: 0.002}
    specificity_msf: {distribution: beta, alpha: 299, beta: 2.87}
    u: {distribution: beta, alpha: 20, beta: 40}
    d_change: {distribution: beta, alpha: 5, beta: 6, offset: 2000, multiplier: 17}
    d_steep: {distribution: gamma, shape: 39.57, scale: 0.027}
    eta_amp: {distribution: gamma, shape: 2.5133, scale: 1.3216}
    gamma_amp: {distribution: gamma, shape: 2.3095, scale: 0.5727}
    f_A_share: {distribution: beta, alpha: 1.3, beta: 1.3}
    k_A: {distribution: gamma, shape: 1.26, scale: 19.3}
projection:
  present: 2024
  last_year: 2053
  draws: 4
  runs_per_draw: 2
  screening_numbers: auto
  mean_screening_years: 5
  intensified_least_share: 0.3
  tsetse_reduction: 0.8
  assumed_coverage: {targeted: 0.55, full: 0.75}
  same_plan_km: 0.1
  cessation: {screening_quiet_years: 3, screening_pause_years: 1, intensified_least_years: 1, passive_quiet_years: 5, vector_control_quiet_years: 3,
    vector_control_least_years: 4, vector_control_least_years_existing: 1}
  strategy_set: general
  strategy_sets:
    general:
      mean_as: {screening: mean}
      int_as: {screening: intensified}
      mean_as_targeted_vc: {screening: mean, vector_control: targeted}
      int_as_targeted_vc: {screening: intensified, vector_control: targeted}
      mean_as_full_vc: {screening: mean, vector_control: full}
      int_as_full_vc: {screening: intensified, vector_control: full}
    restart:
      no_activity: {screening: none, passive: false}
      int_as_no_ps: {screening: intensified, passive: false}
      restart_ps: {screening: none}
      int_as_restart_ps: {screening: intensified}
      targeted_vc_restart_ps: {screening: none, vector_control: targeted}
      int_as_targeted_vc_restart_ps: {screening: intensified, vector_control: targeted}
      full_vc_restart_ps: {screening: none, vector_control: full}
      int_as_full_vc_restart_ps: {screening: intensified, vector_control: full}
economics:
  horizons: [2030, 2040, 2050]
  discount_rates: [0, 0.03]
  marked_up: [active_screening, passive_screening, vector_control]
  passive_management_per: zone
  river_km_per_bank_km: 0.5
  targets_per_bank_km: 15
  treatment_days: {pentamidine: 7, nect: 10, fexinidazole: 10}
  pentamidine_consultations: 7
  years_lost_per_death: null
  life_table: {17: 54, 22: 50, 27: 45, 32: 41, 37: 36, 42: 32, 47: 28, 52: 24}
  inputs:
    team_capacity: {distribution: normal, mean: 60000, sd: 10000}
    team_capital: {distribution: gamma, shape: 25.31, scale: 747.18}
    team_management: {distribution: gamma, shape: 56.18, scale: 1412.66}
    catt_price: {distribution: gamma, shape: 12.11, scale: 0.1319}
    catt_wastage: {distribution: beta, alpha: 8, beta: 92}
    catt_specificity: {distribution: beta, alpha: 4523, beta: 22}
    microscopy_price: {distribution: gamma, shape: 8.47, scale: 1.36}
    passive_tests: {distribution: gamma, mean: 49, sd: 1}
    clinic_capital: {distribution: gamma, shape: 8.47, scale: 225.81}
    passive_management: {distribution: gamma, shape: 8.47, scale: 1060.74}
    rdt_price: {distribution: gamma, shape: 8.47, scale: 0.2}
    rdt_wastage: {distribution: beta, alpha: 1, beta: 99}
    rdt_specificity: {distribution: beta, alpha: 1134, beta: 11}
    control_per_river_km: {distribution: gamma, shape: 8.47, scale: 49.08}
    target_price: {distribution: gamma, shape: 8.47, scale: 0.42}
    programme_markup: {distribution: uniform, lower: 0.1, upper: 0.2}
    delivery_markup: {distribution: beta, alpha: 45, beta: 55}
    consultation_price: {distribution: gamma, shape: 5.23, scale: 0.42}
    hospital_day_price: {distribution: gamma, shape: 5.81, scale: 0.48}
    lumbar_puncture_price: {distribution: gamma, shape: 3.73, scale: 2.96}
    pentamidine_price: 54
    nect_price: 360
    fexinidazole_price: 50
    under_6_years: {distribution: beta, alpha: 152.53, beta: 2427.9}
    under_35_kg: {distribution: beta, alpha: 8.3, beta: 359.6}
    late_stage_2: {distribution: beta, alpha: 76.93, beta: 44.87}
    pentamidine_failure: {distribution: beta, alpha: 50.3, beta: 665.48}
    nect_failure: {distribution: beta, alpha: 15.87, beta: 378.55}
    fexinidazole_failure: {distribution: beta, alpha: 9.49, beta: 496.54}
    pentamidine_adverse_event: {distribution: beta, alpha: 1.43, beta: 551.42}
    nect_adverse_event: {distribution: beta, alpha: 40.88, beta: 367.8}
    fexinidazole_adverse_event: {distribution: beta, alpha: 3, beta: 261}
    adverse_event_days: {distribution: gamma, shape: 1.22, scale: 2.38}
    age_at_death: {distribution: gamma, shape: 148, scale: 0.18}
    disability_stage_1: {distribution: beta, alpha: 22.96, beta: 147.21}
    disability_stage_2: {distribution: beta, alpha: 18.37, beta: 15.63}
    disability_adverse_event: {distribution: uniform, lower: 0.04, upper: 0.11}
decision: {horizon: 2040, discount_rate: 0.03, wtp_daly: 500, wtp_eot: 0, eot_year: 2030, comparator: null}
areas:
  Gemena:
    fit:
      priors: {u: 0.3}

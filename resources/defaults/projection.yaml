projection: # A.7 and A.8
  model: stochastic
  conditioning: recent # The paper's is none
  recent_years: 5
  present: 2024 # Or the year after the data, if that is later
  last_year: 2053
  draws: 2000
  runs_per_draw: 10
  screening_numbers: auto
  mean_screening_years: 5
  intensified_least_share: 0.3
  tsetse_reduction: 0.8
  assumed_coverage: {targeted: null, full: null} # Not published, so uncertain
  same_plan_km: 0.1
  zone_table:
    population: null
    population_year: null
    as_mean_people_per_year: null
    as_intensified_people_per_year: null
    vc_full_bank_km: null
    vc_full_case_coverage: null
    vector_control_so_far: true
  cessation:
    screening_quiet_years: 3
    screening_pause_years: 1
    intensified_least_years: 1
    passive_quiet_years: 5
    vector_control_quiet_years: 3
    vector_control_least_years: 4
    vector_control_least_years_existing: 1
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

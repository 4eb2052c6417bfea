projection: # A.7 and A.8
  model: stochastic # Or ode: infections, deaths and person-days are then expectations, not whole numbers
  conditioning: recent # Keeps the runs that agree with the zone's latest counts. The paper's way is none
  recent_years: 5 # Those counts are of so many years with surveillance
  # The strategies' first year, after the data. Unless you set it, the year after the data if that is later
  present: 2024
  last_year: 2053
  draws: 2000 # Times runs_per_draw gives the runs of each strategy
  runs_per_draw: 10
  # Head counts from the data or the zone_table. auto takes the zone table only for synthetic data
  screening_numbers: auto
  mean_screening_years: 5 # The last so many data years give mean screening
  intensified_least_share: 0.3 # Intensified screening is the most ever screened, but at least this share of people
  tsetse_reduction: 0.8 # After a year, where targets are deployed
  # Share of cases near each plan, where the zone table lacks it. null is uncertain
  assumed_coverage: {targeted: null, full: null}
  same_plan_km: 0.1 # Plans whose lengths differ by no more are one plan, full
  zone_table: # Values in place of the zone table's, usually set under areas
    population: null # Give it with population_year
    population_year: null
    as_mean_people_per_year: null
    as_intensified_people_per_year: null
    vc_full_bank_km: null
    vc_full_case_coverage: null
    vector_control_so_far: true # false drops past and ongoing control
  cessation: # The stopping rules. A quiet year is one in which cases were looked for and none was reported
    screening_quiet_years: 3 # After these, active screening pauses, has one last round, and stops
    screening_pause_years: 1 # null stops it at once, without a last round
    intensified_least_years: 1
    passive_quiet_years: 5 # After these, one clinic is costed. null keeps all clinics
    vector_control_quiet_years: 3
    vector_control_least_years: 4 # In a zone that has had no vector control
    vector_control_least_years_existing: 1 # In one that has
  strategy_set: general # The set that a zone uses
  strategy_sets: # See docs/strategies.md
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

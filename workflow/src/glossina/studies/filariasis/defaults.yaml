# docs/filariasis.md explains the keys. Values are from Appendix C and Table C.14 of Antony Oliver et al. (2024).
filariasis:
  populations: 2000
  populations_per_job: 1000
  discount_rate: 0
  bands:
    - {lower: 0.05, upper: 0.1}
    - {lower: 0.1, upper: 0.2}
    # The published range, 0 to 10, barely touches the foot of this band.
    - {lower: 0.2, upper: 0.3, vector_host_ratio: {distribution: uniform, lower: 0, upper: 30}}
  model:
    people: 3000
    burn_in_years: 100
    horizon_years: 20
    bite_aggregation: {distribution: uniform, lower: 0.01, upper: 0.1}
    vector_host_ratio: {distribution: uniform, lower: 0, upper: 10}
    adherence_correlation: {distribution: uniform, lower: 0.2806, upper: 0.5351}
    importation: 0
    prevalence_age: 5
    biology:
      vector: culex
      bites_per_mosquito: 10
      mosquito_infection: 0.37
      mosquito_death: 5
      uptake_limit: 4.395
      uptake_slope: 0.055
      larvae_leaving: 0.414
      larvae_entering: 0.32
      larvae_maturing: 0.00275
      worm_death: 0.0104
      mf_birth: 1
      mf_death: 0.1
      human_death: 0.00167
      oldest_age: 100
      full_exposure_age: 9
    nets: {coverage: 0, bite_reduction: 0.97, mosquito_killing: 0.41}
    drug: {youngest_age: 5, mf_killed: 0.99, worms_killed: 0.35, worm_killing: floor, sterile_months: 9}
    morbidity: {lymphoedema_shape: 0.02, hydrocele_shape: 0.71, threshold: 11.3}
  programme:
    coverages: [0.65, 0.8]
    survey_ages: [0, 5, 20]
    sample_sizes: [500, 1000, 1500]
    thresholds: [0.005, 0.01, 0.02, 0.05]
    test: mf
    first_rounds: 5
    extra_rounds: 2
    months_to_survey: 6
    years_between_surveys: 3
    passes: 3
  valuation:
    cost_per_round: 7640.92
    cost_per_survey: 12494.75
    cost_per_person_surveyed: 0
    lymphoedema_weight: 0.109
    hydrocele_weight: 0.128
    attacks_with_lymphoedema: 3.8 # 4 a year in 95%
    attacks_with_hydrocele: 1.4 # 2 a year in 70%
    dalys_per_attack: 0 # Not published
    elimination_test: mf
    elimination_prevalence: 0
  comparator:
    survey_age: 5
    threshold: 0.01
    sample_size: 1000
    wtp_daly: [500, 2500, 5000]
    wtp_elimination: [0, 5000, 10000]
  information:
    survey_age: 20
    coverage: 0.65
    wtp_daly: 5000
    wtp_elimination: 5000
    methods: [nested_monte_carlo, moment_matching, regression, transport]
    datasets: 1000
    cloud_size: 10
    splits: 30
    training_shares: [0.2, 0.4, 0.5, 0.6, 0.8]

# Values are from Appendix C and Table C.14 of Antony Oliver et al. (2024). Rates are per month, and ages in years.
# The symbols are those of docs/filariasis.md, and mf are microfilariae.
filariasis:
  populations: 2000 # Kept in each band
  populations_per_job: 1000 # It changes no result
  discount_rate: 0 # Yearly, of costs and DALYs, to the first round. The paper has none
  bands: # Of mf prevalence before treatment. One that under 5 of 250 trial populations reach is refused
    - {lower: 0.05, upper: 0.1}
    - {lower: 0.1, upper: 0.2}
    # The published range, 0 to 10, barely touches the foot of this band.
    - {lower: 0.2, upper: 0.3, vector_host_ratio: {distribution: uniform, lower: 0, upper: 30}}
  model:
    people: 3000 # In one population
    burn_in_years: 100 # Before the first round
    horizon_years: 20 # After it
    # k. This and the next two are a number or a distribution, drawn for each population
    bite_aggregation: {distribution: uniform, lower: 0.01, upper: 0.1}
    vector_host_ratio: {distribution: uniform, lower: 0, upper: 10} # V/H
    adherence_correlation: {distribution: uniform, lower: 0.2806, upper: 0.5351} # ρ
    importation: 0 # The rate for a person
    prevalence_age: 5 # The youngest age counted in prevalence
    biology:
      vector: culex # Or anopheles
      bites_per_mosquito: 10 # λ
      mosquito_infection: 0.37 # g
      mosquito_death: 5 # σ
      uptake_limit: 4.395 # κ
      uptake_slope: 0.055 # r₁
      larvae_leaving: 0.414 # ψ₁
      larvae_entering: 0.32 # ψ₂
      larvae_maturing: 0.00275 # s₂
      worm_death: 0.0104 # μ
      mf_birth: 1 # α
      mf_death: 0.1 # γ
      human_death: 0.00167 # τ
      oldest_age: 100 # At which all die
      full_exposure_age: 9 # At which h is 1
    # C is the coverage from the first round on. Nets do not wear out
    nets: {coverage: 0, bite_reduction: 0.97, mosquito_killing: 0.41}
    # Ivermectin with albendazole. worm_killing: floor rounds the survivors down, so always kills a lone worm; binomial
    # kills each by chance
    drug: {youngest_age: 5, mf_killed: 0.99, worms_killed: 0.35, worm_killing: floor, sterile_months: 9}
    # The gamma shapes of the two susceptibilities
    morbidity: {lymphoedema_shape: 0.02, hydrocele_shape: 0.71, threshold: 11.3}
  programme: # The first four keys are the grid
    coverages: [0.65, 0.8]
    survey_ages: [0, 5, 20] # The youngest age in each group surveyed
    sample_sizes: [500, 1000, 1500]
    thresholds: [0.005, 0.01, 0.02, 0.05]
    test: mf # Or antigen
    first_rounds: 5
    extra_rounds: 2 # After a failed survey
    months_to_survey: 6 # From the last round
    years_between_surveys: 3
    passes: 3 # In a row, to end the programme
  valuation:
    cost_per_round: 7640.92 # In dollars for a whole population, as is cost_per_survey
    cost_per_survey: 12494.75
    cost_per_person_surveyed: 0
    lymphoedema_weight: 0.109 # DALY weights
    hydrocele_weight: 0.128
    attacks_with_lymphoedema: 3.8 # Acute attacks a patient a year: 4 in 95%
    attacks_with_hydrocele: 1.4 # 2 in 70%
    dalys_per_attack: 0 # Not published
    elimination_test: mf
    elimination_prevalence: 0 # Elimination is a prevalence of at most this, in all ages, at the horizon
  comparator: # At the same coverage. Tables B.1 to B.10 use its sample size
    survey_age: 5
    threshold: 0.01
    sample_size: 1000
    wtp_daly: [500, 2500, 5000] # Dollars for a DALY, in the tables
    wtp_elimination: [0, 5000, 10000] # And for a percentage point of the chance of elimination
  information: # The group and prices for EVSI and the classifier
    survey_age: 20
    coverage: 0.65
    wtp_daly: 5000
    wtp_elimination: 5000
    methods: [nested_monte_carlo, moment_matching, regression, transport]
    datasets: 1000 # Both the outer and the inner size of nested Monte Carlo
    cloud_size: 10 # Populations in each of the classifier's clouds
    splits: 30 # Random splits into training and test
    training_shares: [0.2, 0.4, 0.5, 0.6, 0.8]

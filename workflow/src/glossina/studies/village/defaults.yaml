village: # Davis et al. (2021). docs/village.md explains the keys.
  villages:
    - {population: 1000, start: endemic}
    - {population: 250, start: endemic}
    - {population: 1000, start: single_infection}
    - {population: 1000, start: importation}
  importations_per_year: 0.1 # Assumed: the paper gives no value
  years: 30
  discount_rate: 0.03
  reactive_delay_months: 0

  posterior: null
  parameters: # Medians of the Warwick group's fit to Kwamouth, where R0 is 1.089
    R0: null
    r: 6.49
    k1: 0.902
    eta_post: 0.000129
    gamma_post: 0.00179
    gamma_pre: 0.00164
    u: 0.27
    specificity: 0.99911
  calibration:
    dalys: 2488.8 # Table 3, passive surveillance only
    runs: 100000

  grid: # Table 1
    coverage: [0.01, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9]
    interval_months: [3, 4, 6, 8, 9, 12, 15, 18, 21, 24, 30, 36, 42, 48, 54, 60]
    clear_rounds: [1, 2, 3, 4, 5]
    clear_reactive_rounds: [1, 2, 3]
  search:
    first_runs: 200
    extra_years: 15000000
    most_runs: 51200
    questions:
      - {wtp_daly: 280.89, weight: 6}
      - {wtp_daly: 280.89, treated_share: 1}
      - {wtp_daly: 280.89, most_coverage: 0.55}
      - {wtp_daly: 28.09}
      - {wtp_daly: 112.36}
      - {wtp_daly: 1685.34}

  shortlist: # Table 3
    coverage: [0.55]
    interval_months: [12, 24]
    clear_rounds: [1, 2, 3]
    clear_reactive_rounds: [1]
  shortlist_runs: 100000

  valuation: # Table 2, in 2018 US dollars
    wtp_daly: 280.89 # Half of GDP per person
    treated_share: null
    years_lost_per_death: 21.03
    disability_1: 0.133
    disability_2: 0.5432
    prices:
      capital: 0.22
      visit: 0.77
      test: 1.03
      confirmation: 10.96
      staging_1: 1.59
      staging_2: 17.21
      passive_1: 14.17
      passive_2: 29.79
      treatment_1: 85.23
      treatment_2: 561.78

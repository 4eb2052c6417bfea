village: # Davis et al. (2021). docs/village.md describes the study. Fixed values come from `transmission`
  villages: # Up to 12, of 10 to 100,000 people. The shortlist and the heat map use the first
    - {population: 1000, start: endemic}
    - {population: 250, start: endemic}
    - {population: 1000, start: single_infection}
    - {population: 1000, start: importation}
  importations_per_year: 0.1 # For the importation start. Assumed: the paper gives no value
  years: 30 # The horizon
  discount_rate: 0.03 # Continuous, of costs and DALYs
  reactive_delay_months: 0 # Further months from a passive case to the first reactive round

  posterior: null # In place of the parameters: a zone under `zones`, fitted first if need be, or a posterior_humans.nc
  parameters: # Medians of the Warwick group's fit to Kwamouth, where R0 is 1.089
    R0: null # null calibrates it
    r: 6.49
    k1: 0.902
    eta_post: 0.000129
    gamma_post: 0.00179
    gamma_pre: 0.00164
    u: 0.27
    specificity: 0.99911
  calibration:
    dalys: 2488.8 # The target: Table 3, passive surveillance only
    runs: 100000 # That settle R0

  grid: # Table 1. At most 60 pairs of stopping rules and 20,000 strategies. Passive surveillance alone is added
    # Shares of the village
    coverage: [0.01, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.85, 0.9]
    # Whole months: the paper's 0.33 and 0.67 years are 4 and 8
    interval_months: [3, 4, 6, 8, 9, 12, 15, 18, 21, 24, 30, 36, 42, 48, 54, 60]
    clear_rounds: [1, 2, 3, 4, 5] # Rounds in a row without a case, after which screening stops
    clear_reactive_rounds: [1, 2, 3] # The same, once it has restarted
  search:
    first_runs: 200 # For each coverage and interval, rounded up to a multiple of 20
    extra_years: 15000000 # Simulated years to spend on close strategies, in each village
    most_runs: 51200 # Passive surveillance gets these
    questions: # The terms on which strategies are judged close
      - {wtp_daly: 280.89, weight: 6}
      - {wtp_daly: 280.89, treated_share: 1}
      - {wtp_daly: 280.89, most_coverage: 0.55}
      - {wtp_daly: 28.09}
      - {wtp_daly: 112.36}
      - {wtp_daly: 1685.34}

  shortlist: # Table 3. A small grid of which every run is kept
    coverage: [0.55]
    interval_months: [12, 24]
    clear_rounds: [1, 2, 3]
    clear_reactive_rounds: [1]
  shortlist_runs: 100000

  valuation: # Table 2, in 2018 US dollars
    wtp_daly: 280.89 # For a DALY averted: half of GDP per person
    treated_share: null # Of those who leave stage 2 unscreened; the rest die. null is the share reported, the mean of u
    years_lost_per_death: 21.03 # Already discounted: discount_rate does not change it
    disability_1: 0.133 # DALY weights of the two stages
    disability_2: 0.5432
    prices:
      capital: 0.22 # For an inhabitant and year
      visit: 0.77 # For an inhabitant and round
      test: 1.03
      confirmation: 10.96
      staging_1: 1.59 # This and the rest are for a case in stage 1 or 2
      staging_2: 17.21
      passive_1: 14.17
      passive_2: 29.79
      treatment_1: 85.23
      treatment_2: 561.78

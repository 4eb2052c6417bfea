national:
  objectives: # Besides the status quo, the minimum cost, and the decision's own thresholds and eot_year
    wtp_daly: [250, 500, 1500]
    eot_years: [2030, 2040]
    eot_probability: 0.9
  budget:
    total: null
    yearly: null
    maximise: dalys_averted
    frontier_points: 25
    time_limit: 60
  curves:
    wtp_daly: {highest: 3000, points: 31}
    wtp_eot: {highest: 50000, points: 26}
  screening_survey: # Not published: our assumptions. The test and the clustering are those of active screening
    sizes: [1000, 3000, 10000, 30000, 100000]
    sensitivity: 0.91
    specificity: 1
    overdispersion: 0.0004
    setup_cost: 10000
    unit_cost: 5
  animal_survey: # Not published: our assumptions
    sizes: [100, 300, 1000, 3000, 10000]
    sensitivity: 0.8
    specificity: 0.999
    overdispersion: 0.0004
    setup_cost: 20000
    unit_cost: 30

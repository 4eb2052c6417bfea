national:
  objectives: # Besides the status quo, the minimum cost, and the decision's own thresholds and eot_year
    wtp_daly: [250, 500, 1500] # One objective for each price of a DALY
    # One for each year by which transmission should end. Years outside the projection are passed over
    eot_years: [2030, 2040]
    eot_probability: 0.9 # The chance of that which is enough
  budget:
    total: null # The most that all counted zones may cost to the horizon, discounted
    yearly: null # The most in a year, undiscounted: one amount for every year, or {year: amount}
    maximise: dalys_averted # Or zones_eot, the zones expected to end transmission by decision.eot_year; or nmeb
    frontier_points: 25 # Total budgets, in even steps from the cheapest plan to the best
    time_limit: 60 # Seconds for the search for one plan. One that is not proved best by then has a gap above 0
  curves: # The thresholds of information.nc, in even steps from 0. The decision's own are added
    wtp_daly: {highest: 3000, points: 31}
    wtp_eot: {highest: 50000, points: 26}
  screening_survey: # Not published: our assumptions. The test and the clustering are those of active screening
    sizes: [1000, 3000, 10000, 30000, 100000] # People tested, up to the zone's population
    sensitivity: 0.91
    specificity: 1 # After confirmation
    overdispersion: 0.0004 # Clustering of positives. 0 is none
    setup_cost: 10000 # For a survey in one zone
    unit_cost: 5 # For each person
  animal_survey: # Not published: our assumptions
    sizes: [100, 300, 1000, 3000, 10000]
    sensitivity: 0.8
    specificity: 0.999
    overdispersion: 0.0004
    setup_cost: 20000
    unit_cost: 30

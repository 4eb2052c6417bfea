transmission: # Table 4 and A.4. Rates are per day
  mu_H: 0.000054795 # Human death rate
  sigma_H: 0.0833 # Human incubation rate
  phi: 0.0019 # Rate of progression to stage 2
  omega: 0.006 # Rate of return to risk after treatment
  mu_A: 0.0014 # Animal death rate
  sigma_A: 0.0833 # Animal incubation rate
  alpha: 0.333 # Tsetse biting rate
  mu_V: 0.03 # Tsetse death rate
  sigma_V: 0.034 # Tsetse incubation rate
  xi: 0.037 # Rate of pupal development
  K: 111.09 # Capacity for pupae, per human
  p_pupate: 0.75 # Chance that a pupa survives
  p_V: 0.065 # Chance that a first meal on an infectious host infects a fly
  epsilon: 0.05 # Relative susceptibility of a fly that has fed
  f_H: 0.09 # Share of blood meals on humans
  target_decay: 0.068 # How steeply tiny targets lose their effect
  target_half_life: 127.75 # Days after which they have lost half of it
  sensitivity: 0.91 # Of active screening
  overdispersion_active: 0.0004 # Of reported counts, beyond the binomial
  overdispersion_passive: 0.0000168
  population_growth: 0.03 # Yearly
  reference_year: 2015 # The model holds the population at this year's size
  early_start: 1998 # When screening and treatment started, in a zone whose first data year has a case
  activities_start: null # Replaces the start that the data imply
  passive_until: null # The last year of passive screening, where it has stopped
  perfect_specificity_from: 2024 # The first year without false positives
  msf_years: null # [first, last] years of screening by Médecins Sans Frontières, which has its own specificity
  improving_passive_detection: false # Whether d_change, d_steep, eta_amp and gamma_amp are fitted

fit:
  variants: [humans, animals] # The model without and with an animal reservoir
  sampler: batched # Or pymc: PyMC's DEMetropolisZ, a slow cross-check that shares only the model and the evidence
  chains: 8
  draws: 2000 # Kept over all chains. With fewer than about 1,500 a fit seldom converges
  particles: 1024 # Moved from the prior to find the posterior. A round of learning takes four draws for each
  max_extensions: 5 # Times that an unconverged fit runs again, each up to twice as long
  evidence_draws: 10000 # Importance draws in each of up to ten batches
  least_data_points: {humans: 10, animals: 13} # Years with screening plus years with a passive case
  implausible_prevalence: 0.1 # A number screened is taken as unknown if over this share of them were cases
  implausible_screened: 20 # Or if there are cases and it is at most this
  priors: # Table 5
    R0: {distribution: exponential, rate: 10, offset: 1} # Basic reproduction number
    # Bites on a high-risk person, relative to a low-risk one
    r: {distribution: gamma, shape: 3.68, scale: 1.09, offset: 1}
    k1: {distribution: beta, alpha: 16.97, beta: 3.23} # Share of people at low risk
    eta_post: {distribution: gamma, shape: 3.54, scale: 0.0000532} # Daily rate at which clinics find stage 1
    gamma_post: {distribution: gamma, shape: 6.2082, scale: 0.001} # Daily rate of leaving stage 2, found or dead
    # Before any activity that rate is gamma_pre = gamma_post (1 - u b_gamma_pre)
    b_gamma_pre: {distribution: uniform, lower: 0, upper: 1}
    specificity: {distribution: beta, alpha: 7.23, beta: 2.41, offset: 0.998, multiplier: 0.002} # Of active screening
    specificity_msf: {distribution: beta, alpha: 299, beta: 2.87}
    u: {distribution: beta, alpha: 20, beta: 40} # Share of exits from stage 2 that are reported
    # Middle year of the improvement in passive detection
    d_change: {distribution: beta, alpha: 5, beta: 6, offset: 2000, multiplier: 17}
    d_steep: {distribution: gamma, shape: 39.57, scale: 0.027} # Its speed
    eta_amp: {distribution: gamma, shape: 2.5133, scale: 1.3216} # Its relative size in stage 1
    gamma_amp: {distribution: gamma, shape: 2.3095, scale: 0.5727} # And in stage 2
    # The share of blood meals on reservoir animals is f_A = (1 - f_H) f_A_share
    f_A_share: {distribution: beta, alpha: 1.3, beta: 1.3}
    k_A: {distribution: gamma, shape: 1.26, scale: 19.3} # Reservoir animals per human

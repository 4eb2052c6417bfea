fit:
  variants: [humans, animals]
  sampler: batched
  chains: 8
  draws: 2000
  particles: 1024
  max_extensions: 5
  evidence_draws: 10000
  least_data_points: {humans: 10, animals: 13}
  implausible_prevalence: 0.1
  implausible_screened: 20
  priors: # Table 5
    R0: {distribution: exponential, rate: 10, offset: 1}
    r: {distribution: gamma, shape: 3.68, scale: 1.09, offset: 1}
    k1: {distribution: beta, alpha: 16.97, beta: 3.23}
    eta_post: {distribution: gamma, shape: 3.54, scale: 0.0000532}
    gamma_post: {distribution: gamma, shape: 6.2082, scale: 0.001}
    b_gamma_pre: {distribution: uniform, lower: 0, upper: 1}
    specificity: {distribution: beta, alpha: 7.23, beta: 2.41, offset: 0.998, multiplier: 0.002}
    specificity_msf: {distribution: beta, alpha: 299, beta: 2.87}
    u: {distribution: beta, alpha: 20, beta: 40}
    d_change: {distribution: beta, alpha: 5, beta: 6, offset: 2000, multiplier: 17}
    d_steep: {distribution: gamma, shape: 39.57, scale: 0.027}
    eta_amp: {distribution: gamma, shape: 2.5133, scale: 1.3216}
    gamma_amp: {distribution: gamma, shape: 2.3095, scale: 0.5727}
    f_A_share: {distribution: beta, alpha: 1.3, beta: 1.3}
    k_A: {distribution: gamma, shape: 1.26, scale: 19.3}

format_version: 1
population_2015: 170000
parameters: {R0: 1.03, r: 5, k1: 0.85, eta_post: 0.0002, gamma_post: 0.004, gamma_pre: 0.0035, specificity: 0.9995, u: 0.3}
screened: {2000: 0, 2005: 30000, 2010: 45000, 2030: 0}
perfect_specificity_from: 2018
vector_control: {start: 2019.5, reduction: 0.6}

areas: # By coordination, then by zone. Priors are Table 6's; passive tests are Table 31's.
  Bandundu Nord:
    transmission: {improving_passive_detection: true, perfect_specificity_from: 2018}
    economics: {inputs: {passive_tests: {distribution: gamma, mean: 36, sd: 5}}}
  Bandundu Sud:
    transmission: {improving_passive_detection: true, perfect_specificity_from: 2018}
    economics: {inputs: {passive_tests: {distribution: gamma, mean: 33, sd: 24}}}
  Equateur Nord:
    transmission: {improving_passive_detection: true}
    fit: &equateur
      priors:
        eta_post: {distribution: gamma, shape: 4.92, scale: 0.0000451}
        d_change: {distribution: beta, alpha: 2.79, beta: 23.1, offset: 2000, multiplier: 20}
        eta_amp: {distribution: gamma, shape: 1, scale: 2.17}
        gamma_amp: {distribution: gamma, shape: 1, scale: 1.0014}
    economics: {inputs: {passive_tests: {distribution: gamma, mean: 334, sd: 120}}}
  Equateur Sud:
    transmission: {improving_passive_detection: true}
    fit: *equateur
    economics: {inputs: {passive_tests: {distribution: gamma, mean: 47, sd: 16}}}
  Isangi - Bas-Uélé:
    transmission:
      activities_start: 2004
      passive_until: 2014
      msf_years: [2007, 2014]
      overdispersion_passive: 0.000028
    fit: &isangi
      priors:
        eta_post: {distribution: gamma, shape: 1.16, scale: 0.0000927}
    projection: {strategy_set: restart}
    economics: {inputs: {passive_tests: {distribution: gamma, mean: 69, sd: 11}}}
  Isangi - Tshopo:
    fit: *isangi
    economics: {inputs: {passive_tests: {distribution: gamma, mean: 69, sd: 11}}}
  Kasai Occidental:
    fit:
      priors:
        eta_post: {distribution: gamma, shape: 10.9, scale: 0.0000303}
    economics: {inputs: {passive_tests: {distribution: gamma, mean: 89, sd: 13}}}
  Kasai Oriental:
    transmission: {improving_passive_detection: true}
    fit:
      priors:
        eta_post: {distribution: gamma, shape: 2.9, scale: 0.0000587}
        d_change: {distribution: beta, alpha: 2.79, beta: 23.1, offset: 2000, multiplier: 20}
        eta_amp: {distribution: gamma, shape: 1, scale: 2.17}
        gamma_amp: {distribution: gamma, shape: 1, scale: 1.0014}
    economics: {inputs: {passive_tests: {distribution: gamma, mean: 14, sd: 6}}}
  Kinshasa:
    transmission: {improving_passive_detection: true}
    fit:
      priors:
        eta_post: {distribution: gamma, shape: 1.26, scale: 0.0000891}
        d_change: {distribution: beta, alpha: 2.79, beta: 23.1, offset: 2000, multiplier: 20}
        eta_amp: {distribution: gamma, shape: 1, scale: 2.17}
        gamma_amp: {distribution: gamma, shape: 1, scale: 1.0014}
    economics: {inputs: {passive_tests: {distribution: gamma, mean: 8, sd: 1}}}
  Kongo Central:
    transmission: {improving_passive_detection: true}
    fit:
      priors:
        eta_post: {distribution: gamma, shape: 12, scale: 0.0000289}
        d_change: 2015.5
        d_steep: {distribution: gamma, shape: 15.7, scale: 0.51}
    economics: {inputs: {passive_tests: {distribution: gamma, mean: 10, sd: 5}}}
  Maniema Katanga:
    fit:
      priors:
        eta_post: {distribution: gamma, shape: 4.25, scale: 0.0000485}
    economics: {inputs: {passive_tests: {distribution: gamma, mean: 109, sd: 28}}}
  Sankuru:
    fit:
      priors:
        eta_post: {distribution: gamma, shape: 2.9, scale: 0.0000587} # Unreadable: Kasai Oriental's
    economics: {inputs: {passive_tests: {distribution: gamma, mean: 123, sd: 19}}}

  Masa:
    fit:
      priors:
        d_change: 2015.5
        d_steep: {distribution: gamma, shape: 15.7, scale: 0.51}
        eta_amp: {distribution: gamma, shape: 2.5133, scale: 1.3216}
        gamma_amp: {distribution: gamma, shape: 2.3095, scale: 0.5727}
  Mosango:
    transmission: {perfect_specificity_from: 2015}
  Yasa Bonga:
    transmission: {perfect_specificity_from: 2015}
    projection: {tsetse_reduction: 0.9}
  Kabalo:
    fit: &katanga
      priors:
        eta_post: {distribution: gamma, shape: 1.29, scale: 0.0000879}
  Kongolo:
    fit: *katanga
  Mbulula:
    fit: *katanga
  Nyunzu:
    fit: *katanga

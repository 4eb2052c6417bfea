# The values that the results of Antillon et al. (2024) imply, where they differ from its text. See docs/departures.md.

projection:
  conditioning: none
  assumed_coverage: {targeted: 0.55, full: 0.75} # The paper has one number a plan, and does not print it

economics:
  marked_up: [active_screening]
  passive_management_per: clinic
  pentamidine_consultations: 10
  years_lost_per_death: 51.2
  inputs:
    rdt_specificity: {distribution: beta, alpha: 226, beta: 31}
    fexinidazole_price: 270 # Back-calculated from the treatment costs of Tables 25-27. The paper prints 50

areas:
  # Back-calculated from the deaths under vector control in Tables 24-27. Kikongo's are rough.
  Ango: {projection: {assumed_coverage: {targeted: 0.44, full: 0.44}}}
  Doruma: {projection: {assumed_coverage: {targeted: 0.016, full: 0.016}}}
  Ganga: {projection: {assumed_coverage: {targeted: 0.64, full: 0.64}}}
  Kikongo: {projection: {assumed_coverage: {targeted: 0.43, full: 0.68}}}
  # Table 31's rates, used as scales
  Bandundu Nord:
    economics: {inputs: {passive_tests: {distribution: gamma, shape: 55.53, scale: 1.55}}}
  Bandundu Sud:
    economics: {inputs: {passive_tests: {distribution: gamma, shape: 1.93, scale: 0.06}}}
  Equateur Nord:
    economics: {inputs: {passive_tests: {distribution: gamma, shape: 7.75, scale: 0.02}}}
  Equateur Sud:
    economics: {inputs: {passive_tests: {distribution: gamma, shape: 8.58, scale: 0.18}}}
  Isangi - Bas-Uélé:
    economics: {inputs: {passive_tests: {distribution: gamma, shape: 38.06, scale: 0.55}}}
  Isangi - Tshopo:
    economics: {inputs: {passive_tests: {distribution: gamma, shape: 38.06, scale: 0.55}}}
  Kasai Occidental:
    economics: {inputs: {passive_tests: {distribution: gamma, shape: 49.74, scale: 0.56}}}
  Kasai Oriental:
    economics: {inputs: {passive_tests: {distribution: gamma, shape: 6.24, scale: 0.45}}}
  Kinshasa:
    economics: {inputs: {passive_tests: {distribution: gamma, shape: 32.09, scale: 4.14}}}
  Kongo Central:
    economics: {inputs: {passive_tests: {distribution: gamma, shape: 3.72, scale: 0.37}}}
  Maniema Katanga:
    economics: {inputs: {passive_tests: {distribution: gamma, shape: 15, scale: 0.14}}}
  Sankuru:
    economics: {inputs: {passive_tests: {distribution: gamma, shape: 42.7, scale: 0.35}}}

# Real surveys from Boffa, Guinea: a worked example, and no advice to Guinea. README.md says what is assumed.
format_version: 1

zones: all
seed: 2024

data:
  annual: annual.csv # Its passive columns are empty, so passive cases count as not recorded
  zones: zones.csv
  note: >-
    A worked example of real data, with assumed clinics, bank length and prices. It is no advice to Guinea.
    (Un exemple, et non un avis adressé à la Guinée.)

fit:
  least_data_points: {humans: 3, animals: 3} # The paper asks for 10 and 13. There are four surveys

# Prices, the life table and the priors are the DRC's. results/tables/assumptions.csv has the key for each.

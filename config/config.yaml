# Your settings, laid over the defaults. config/README.md in Glossina explains every key.
format_version: 1

zones: [Kikongo, Kwamouth, Mosango, Yasa Bonga, Ango] # or: all
seed: 2024

data:
  # The path of your Atlas records, or of an annual table. With neither, the run uses SYNTHETIC example data,
  # which is no basis for policy.
  atlas: null
  annual: null
  boundaries: null # Outlines of the health zones
  zones: null # Your table of names and populations; null is the DRC's. For another country, also set `zones: all` above

# preset: as-published # The economic inputs that the paper's results imply, in place of those in its text.

decision:
  wtp_daly: 500 # USD for a DALY averted
  wtp_eot: 0 # USD for a percentage point of the chance of elimination

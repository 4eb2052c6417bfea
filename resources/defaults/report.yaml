report:
  language: en # Or fr: the language that the pages open in, and that of the figures and the workbook's notes
  # The page's grid of thresholds for a DALY. 0 and the decision's own are added
  wtp_daly: [25, 50, 100, 150, 200, 250, 375, 500, 625, 750, 1000, 1250, 1500, 2000, 2500, 3000]
  wtp_eot: [1000, 2500, 5000, 10000, 25000, 50000, 100000] # The same for a percentage point of P(EoT)
  figure_zones: null # The zones that get figures, or all. null is the one with most DALYs under the status quo

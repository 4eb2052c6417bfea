decision:
  horizon: 2040
  discount_rate: 0.03
  wtp_daly: 500
  wtp_eot: 0
  eot_year: 2030
  comparator: null

decision:
  horizon: 2040 # The last year counted
  discount_rate: 0.03 # Yearly, of costs and DALYs
  wtp_daly: 500 # Willingness to pay for a DALY averted, in USD
  wtp_eot: 0 # The same for a percentage point of P(EoT), the chance that transmission ends by eot_year
  eot_year: 2030 # Transmission has ended if no person is infected anew from this year on
  comparator: null # A strategy's name. null is each zone's status quo

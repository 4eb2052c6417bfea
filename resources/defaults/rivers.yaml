rivers: # A.4.1 and A.8.1
  layer: null
  crs: null
  discharge_column: DIS_AV_CMS
  large_river_discharge: 20
  shortest_dead_end_km: 10
  reach_km: 5
  border_km: 5
  least_cases_per_10_km: 1
  case_years: 5
  last_case_year: {Ango: 2014, Doruma: 2014, Ganga: 2014} # Nobody has looked for cases in Bas-Uélé since
  past_reaches: []

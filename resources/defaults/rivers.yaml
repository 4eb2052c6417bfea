rivers: # A.4.1 and A.8.1
  layer: null # In a file with several
  crs: null # A coordinate system, in place of the file's own
  discharge_column: DIS_AV_CMS # null takes every line as a large river
  large_river_discharge: 20 # A large river has more, in cubic metres a second
  shortest_dead_end_km: 10 # Shorter dead ends are pruned
  reach_km: 5 # A treated river covers the cases within this distance
  border_km: 5 # Within this distance of the zone's border, one bank is treated
  least_cases_per_10_km: 1 # For a segment to be in the targeted plan
  case_years: 5 # Recent cases are those of the data's last so many years
  # An earlier end to those years: nobody has looked for cases in Bas-Uélé since. Set a zone to null once its
  # surveillance resumes
  last_case_year: {Ango: 2014, Doruma: 2014, Ganga: 2014}
  past_reaches: [] # The HYRIV_ID of each reach that has had control, besides those marked past_vc

extraction: # Section A.3.1
  columns: {} # Your header for a column of the records: {health_zone: District}
  surveillance: { active: [], passive: [] } # More words or codes for each: {active: [1, mobile]}
  # For each map: the columns of names, if they are not found; the layer; a coordinate system such as EPSG:32734, in
  # place of the file's; and trust_names, to keep its names where they seem to be swapped
  boundaries: { province: null, health_zone: null, health_area: null, layer: null, crs: null, trust_names: false }
  area_boundaries: { province: null, health_zone: null, health_area: null, layer: null, crs: null, trust_names: false }
  corrections: null # A copy of unplaced.csv with corrected_zone filled in
  first_year: null # Records before this year, or after last_year, are dropped
  last_year: null
  near_m: 5000 # A record is near an outline within this distance
  locality_m: 10000 # And by its locality within this one
  smallest_pseudo_area_km2: 50 # A smaller gap between areas is no area of its own
  # Left out, since their cases were infected elsewhere. The only one of its 24 that section A.2 names. None of them is
  # in the zone table
  urban_zones: [Kikwit Sud]
  unplaced_warning: 0.01 # Warn if over this share of cases, or of people screened, is unplaced

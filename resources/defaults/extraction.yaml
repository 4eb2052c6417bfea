extraction: # Section A.3.1. docs/records.md explains the keys
  columns: {}
  surveillance: { active: [], passive: [] }
  boundaries: { province: null, health_zone: null, health_area: null, layer: null, crs: null, trust_names: false }
  area_boundaries: { province: null, health_zone: null, health_area: null, layer: null, crs: null, trust_names: false }
  corrections: null
  first_year: null
  last_year: null
  near_m: 5000
  locality_m: 10000
  smallest_pseudo_area_km2: 50
  urban_zones: [Kikwit Sud] # The only one of its 24 that section A.2 names. None of them is in the zone table
  unplaced_warning: 0.01

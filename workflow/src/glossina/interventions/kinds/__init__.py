"""One intervention a file. `interventions.known` finds them."""

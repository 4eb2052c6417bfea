"""Tables 24 to 27 without the Atlas: parameters from a few printed cells, and predictions of the rest."""

"""Side studies. Each is one folder, found by its `rules.smk`, that can be deleted."""

"""What strategies are called, and what they do, as the cubes hold it. Older cubes hold neither."""

import xarray as xr

LABELS = ("label_en", "label_fr")
TEXTS = (*LABELS, "description_en", "description_fr")


def strategy_labels(cube: xr.Dataset) -> xr.Dataset:
    """Over strategy alone: the first zone's, where zones differ. Empty where the config gives none."""
    labels = xr.Dataset()
    for name in filter(cube.__contains__, LABELS):
        by_zone = cube[name].transpose("strategy", ...).to_numpy().reshape(cube.sizes["strategy"], -1)
        first = [next(filter(None, own), "") for own in by_zone]
        labels[name] = xr.DataArray(first, {"strategy": cube["strategy"].to_numpy()})
    return labels

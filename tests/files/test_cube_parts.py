import numpy as np
import pytest
import xarray as xr

from glossina.base.errors import InputError
from glossina.economics.cubes import OUTCOMES
from glossina.files import cube_parts
from glossina.files.cubes import load_cube
from glossina.projection.cubes import PROJECTION
from helpers import DATA

STORED = DATA / "formats" / "1" / "results" / "zones" / "gemena"


@pytest.mark.parametrize(("name", "kind"), [("projection.nc", PROJECTION), ("outcomes.nc", OUTCOMES)])
def test_a_part_is_what_xarray_reads(name, kind, monkeypatch):
    whole = load_cube(STORED / name, kind)
    numbers = [key for key, values in whole.variables.items() if values.dtype.kind in "bif" and key not in whole.dims]
    strategies = whole["strategy"].to_numpy().tolist()[:0:-1]
    monkeypatch.delattr(cube_parts, "open_cube")
    part = cube_parts.read_part(STORED / name, kind, numbers[1:].__contains__, strategies)
    assert set(part.data_vars) == set(numbers[1:])
    assert part.attrs["settings"] == whole.attrs["settings"]
    for key, values in part.variables.items():
        expected = whole.sel(strategy=strategies)[key]
        assert values.dims == expected.dims
        np.testing.assert_array_equal(values, expected)


def test_another_file_is_refused_by_name(tmp_path):
    xr.Dataset({"cost": 1.0}).to_netcdf(tmp_path / "other.nc")
    (tmp_path / "text.nc").write_text("no cube")
    for path in (STORED / "projection.nc", tmp_path / "other.nc", tmp_path / "text.nc"):
        with pytest.raises(InputError, match=f"{path.name}: .*expected .*outcomes"):
            cube_parts.read_part(path, OUTCOMES, bool)

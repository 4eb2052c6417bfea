import netCDF4
import numpy as np
import pytest
import xarray as xr

from glossina.base.job import Job
from glossina.files.cubes import CubeFormat, write_cube


@pytest.mark.parametrize(("most", "size"), [(126, 1), (127, 2), (128, 2), (32_766, 2), (32_767, 4), (10**6, 4)])
def test_large_variables_are_stored_narrow_and_read_as_they_were(tmp_path, most, size):
    counts = np.resize(np.array([0, most, -most], np.int32), 10_000)
    cube = xr.Dataset({"counts": ("run", counts), "names": ("run", np.resize(["Uélé", ""], 10_000))})
    job = Job(seed=1, synthetic=True, code="")
    write_cube(tmp_path / "cube.nc", cube, CubeFormat("test", 1), job, job, {})
    read = xr.load_dataset(tmp_path / "cube.nc")
    xr.testing.assert_equal(read, cube)
    assert read["counts"].dtype == np.int32
    assert not cube["counts"].attrs
    with netCDF4.Dataset(tmp_path / "cube.nc") as file:
        assert file["counts"].dtype.itemsize == size
        assert file["counts"][:].tolist() == counts.tolist()

import h5py
import numpy as np
import pytest
import xarray as xr

from glossina.base.errors import InputError
from glossina.base.job import Job
from glossina.economics.cubes import OUTCOMES
from glossina.files import cube_parts
from glossina.files.cubes import CubeFormat, load_cube, write_cube
from glossina.projection.cubes import PROJECTION
from helpers import DATA

STORED = DATA / "formats" / "1" / "results" / "zones" / "gemena"
JOB = Job(seed=1, synthetic=True, code="")
KINDS = {"projection.nc": PROJECTION, "outcomes.nc": OUTCOMES}


def assert_same(part, expected):
    xr.testing.assert_equal(part, expected)
    assert part.attrs == expected.attrs
    for name, values in expected.variables.items():
        assert part[name].dtype == values.dtype or values.dtype.kind in "OU", name


@pytest.mark.parametrize("name", KINDS)
def test_a_part_of_a_released_cube_is_what_xarray_reads(name, monkeypatch):
    whole = load_cube(STORED / name, KINDS[name])
    left_out, strategies = next(iter(whole.data_vars)), whole["strategy"].to_numpy().tolist()[:0:-1]
    monkeypatch.delattr(cube_parts, "open_cube")
    assert_same(cube_parts.read_part(STORED / name, KINDS[name]), whole)
    part = cube_parts.read_part(STORED / name, KINDS[name], left_out.__ne__, strategies)
    assert_same(part, whole.drop_vars(left_out).sel(strategy=strategies))


def any_cube(rng):
    runs, years = rng.integers(1700, 2500), rng.integers(2, 5)
    shape, dims = (3, runs, years), ("strategy", "run", "year")
    return xr.Dataset(
        {
            **{f"to_{most}": (dims, rng.integers(-most, most, shape, np.int32)) for most in (9, 999, 10**6)},
            "singles": (dims, np.where(rng.random(shape) < 0.1, np.nan, rng.random(shape, np.float32))),
            "doubles": (dims, rng.random(shape[::-1]).T),
            "truths": (dims, rng.random(shape) < 0.5),
            "texts": (dims, rng.choice(["Uélé", "", "=a b"], shape)),
            "label": ("strategy", ["é", "", "b"]),
            "flag": True,
            "word": "Dès",
        },
        {"strategy": ["a", "é", "c"], "run": np.arange(runs), "draw": ("run", np.arange(runs) // 3)},
        {"note": "", "zone": "Bébé"},
    )


def any_chunks(rng):
    def encoding(variable):
        shape = tuple(int(rng.integers(1 + size // 3, size + 1)) for size in variable.shape)
        return {"zlib": True, "complevel": 1, "shuffle": bool(rng.integers(2)), "chunksizes": shape}

    return CubeFormat("test", 1, encoding=encoding)


@pytest.mark.parametrize("seed", range(8))
def test_what_is_written_in_any_chunks_is_read_back_by_netcdf_and_by_parts(tmp_path, seed, monkeypatch):
    rng, path = np.random.default_rng(seed), tmp_path / "cube.nc"
    cube, kind = any_cube(rng), any_chunks(rng)
    write_cube(path, cube, kind, JOB, JOB, {})
    read = xr.load_dataset(path)
    xr.testing.assert_equal(read, cube)
    monkeypatch.delattr(cube_parts, "open_cube")
    assert_same(cube_parts.read_part(path, kind), read)
    strategies = rng.permutation(cube["strategy"].to_numpy())[:2].tolist()
    assert_same(cube_parts.read_part(path, kind, strategies=strategies), read.sel(strategy=strategies))
    assert cube_parts.read_part(path, kind, narrow=True)["to_9"].dtype == np.int8


def test_a_damaged_chunk_is_refused_by_name(tmp_path):
    rng, path = np.random.default_rng(1), tmp_path / "cube.nc"
    write_cube(path, any_cube(rng), kind := any_chunks(rng), JOB, JOB, {})
    with h5py.File(path) as file:
        chunk = file["doubles"].id.get_chunk_info(0)
    content = bytearray(path.read_bytes())
    content[chunk.byte_offset + chunk.size // 2] ^= 1
    path.write_bytes(content)
    with pytest.raises(InputError, match=r"cube\.nc: .*damaged"):
        cube_parts.read_part(path, kind)


def test_another_file_is_refused_by_name(tmp_path):
    xr.Dataset({"cost": 1.0}).to_netcdf(tmp_path / "other.nc")
    (tmp_path / "text.nc").write_text("no cube")
    for path in (STORED / "projection.nc", tmp_path / "other.nc", tmp_path / "text.nc"):
        with pytest.raises(InputError, match=f"{path.name}: .*expected .*outcomes"):
            cube_parts.read_part(path, OUTCOMES, bool)

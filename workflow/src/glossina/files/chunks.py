"""An HDF5 variable's compressed chunks, packed and unpacked by libdeflate.

The bytes are ordinary zlib, which every NetCDF reader knows. HDF5's own zlib takes two to four times as long.
"""

import itertools
import math
from collections.abc import Iterator, Sequence

import deflate
import h5py
import numpy as np

from glossina.base.types import Array


def write_chunks(stored: h5py.Dataset, values: Array) -> None:
    """Fills a variable that was defined with zlib."""
    shape, shuffled, level, dtype = stored.chunks, stored.shuffle, stored.compression_opts, stored.dtype
    for corner, region in _chunks(values.shape, shape):
        chunk = values[region]
        if chunk.shape != shape:  # HDF5 stores a chunk at the edge whole.
            chunk = np.pad(chunk, [(0, whole - part) for whole, part in zip(shape, chunk.shape, strict=True)])
        numbers = np.ascontiguousarray(chunk, dtype).view(np.uint8).reshape(-1, dtype.itemsize)
        content = np.concatenate(list(numbers.T)) if shuffled else numbers.ravel()
        stored.id.write_direct_chunk(corner, deflate.zlib_compress(content.data, level))


def read_chunks(stored: h5py.Dataset, rows: Sequence[int] | None = None) -> Array:
    """A variable's values, or those of some `rows` of its first dimension."""
    shape = stored.chunks
    if shape is None or stored.compression != "gzip" or stored.fletcher32 or stored.dtype == object:
        return stored[()] if rows is None else stored[()][list(rows)]
    whole, shuffled, dtype = stored.shape, stored.shuffle, stored.dtype
    wanted = np.arange(whole[0]) if rows is None else np.array(rows)
    values = np.empty((len(wanted), *whole[1:]), dtype)
    for first in range(0, whole[0], shape[0]):
        places = np.flatnonzero((first <= wanted) & (wanted < first + shape[0]))
        target, source = (slice(first, first + shape[0]), ...) if rows is None else (places, wanted[places] - first)
        for corner, region in _chunks(whole[1:], shape[1:]) if len(places) else ():
            chunk = _unpacked(stored, (first, *corner), shape, dtype, shuffled)
            inside = [slice(size - start) for size, start in zip(whole, (first, *corner), strict=True)]
            values[target, *region] = chunk[*inside][source]
    return values


def _chunks(whole: Sequence[int], shape: Sequence[int]) -> Iterator[tuple[tuple[int, ...], tuple[slice, ...]]]:
    for corner in itertools.product(*(range(0, size, step) for size, step in zip(whole, shape, strict=True))):
        yield corner, tuple(slice(start, start + step) for start, step in zip(corner, shape, strict=True))


def _unpacked(
    stored: h5py.Dataset, corner: tuple[int, ...], shape: tuple[int, ...], dtype: np.dtype, shuffled: bool
) -> Array:
    filters_skipped, packed = stored.id.read_direct_chunk(corner)
    if filters_skipped:
        raise OSError("a chunk is stored without its filters")
    try:
        content = np.frombuffer(deflate.zlib_decompress(packed, math.prod(shape) * dtype.itemsize), np.uint8)
    except deflate.DeflateError as error:
        raise OSError(str(error)) from None
    if shuffled and dtype.itemsize > 1:
        content = np.stack(list(content.reshape(dtype.itemsize, -1)), axis=1)
    return content.view(dtype).reshape(shape)

"""A new Numba can lose the kernels' vector instructions without changing a result, so look at the compiled code."""

import platform
import re

import numpy as np
import pytest
from numba import njit

from glossina.transmission import stochastic_kernel

KERNELS = {
    "stochastic": (
        stochastic_kernel._day,
        (np.zeros(stochastic_kernel._SIZE, np.float32), np.float32(0), (np.float32(0),) * 14, True),
    ),
}


@pytest.mark.skipif(platform.machine() != "x86_64", reason="other processors' compilers choose differently")
@pytest.mark.parametrize("name", KERNELS)
def test_nearly_all_arithmetic_is_on_vectors(name):
    kernel, arguments = KERNELS[name]
    uncached = njit(error_model="numpy")(kernel.py_func)
    uncached(*arguments)
    operands = re.findall(
        r"= f(?:add|sub|mul|div)(?: contract| nsz)* (.)", uncached.inspect_llvm(uncached.signatures[0])
    )
    assert operands.count("<") > 50
    assert len(operands) - operands.count("<") <= 10

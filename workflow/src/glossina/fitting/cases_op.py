"""The ODE as a PyTensor operation that takes any number of parameter sets."""

from typing import Any

import numpy as np
import pytensor.tensor as pt
from pytensor.graph import Apply, Op
from pytensor.graph.replace import _vectorize_node

from glossina.base.types import Floats
from glossina.transmission.history import History
from glossina.transmission.ode import solve
from glossina.transmission.parameters import Parameters


class ExpectedCases(Op):
    """(..., parameter) and (..., year) of numbers screened, to (..., active 1 / 2 and passive 1 / 2, year)."""

    __props__ = ("names", "history", "years")

    def __init__(self, names: tuple[str, ...], history: History, years: range) -> None:
        self.names, self.history, self.years = names, history, years

    def __str__(self) -> str:
        return "ExpectedCases"

    def make_node(self, parameters: Any, screened: Any) -> Apply:
        inputs = [pt.as_tensor(value).astype("float64") for value in (parameters, screened)]
        batch = [None] * (max(value.ndim for value in inputs) - 1)
        return Apply(self, inputs, [pt.tensor(dtype="float64", shape=(*batch, 4, len(self.years)))])

    def perform(self, node: Apply, inputs: list[Floats], outputs: list[list[Any]]) -> None:
        batch = np.broadcast_shapes(*(value.shape[:-1] for value in inputs))
        values, screened = (np.broadcast_to(x, (*batch, x.shape[-1])).reshape(-1, x.shape[-1]).T for x in inputs)
        with np.errstate(all="ignore"):  # Samplers try absurd values, and reject the NaN that comes of them.
            sets = Parameters.of(dict(zip(self.names, values, strict=True)))
            expected = solve(sets, self.history, self.years, screened)
        cases = np.stack([expected.active_1, expected.active_2, expected.passive_1, expected.passive_2])
        outputs[0][0] = np.moveaxis(cases, 2, 0).reshape(*batch, 4, len(self.years))


@_vectorize_node.register(ExpectedCases)
def _whole_batch_at_once(op: ExpectedCases, node: Apply, parameters: Any, screened: Any) -> Apply:
    return op.make_node(parameters, screened)

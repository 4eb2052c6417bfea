"""The names of draws and strategies."""

import math
import re
import unicodedata

import numpy as np
import pandas as pd

from glossina.base.types import Array


def tidy_name(name: object) -> str:
    if isinstance(name, bytes):
        name = name.decode(errors="replace")
    return " ".join(unicodedata.normalize("NFC", f"{name:.15g}" if isinstance(name, float) else str(name)).split())


def names(cells: pd.Series | Array) -> Array:
    codes, distinct = pd.factorize(cells, use_na_sentinel=False)
    return np.array(list(map(tidy_name, distinct)), object)[codes]


def labels(cells: pd.Series | Array) -> Array:
    """Whole numbers where all are, so that "7", "7.0" and 7 are one draw."""
    codes, distinct = pd.factorize(cells, use_na_sentinel=False)
    texts = list(map(tidy_name, distinct))
    try:
        numbers = [float(text.replace(",0", ".0") if text.endswith((",0", ",00")) else text) for text in texts]
    except ValueError:
        numbers = [math.nan]
    whole = all(number.is_integer() and abs(number) < 2**53 for number in numbers)
    return (np.array(numbers, np.int64) if whole else np.array(texts, object))[codes]


def within_chains(chain: Array, draw: Array) -> Array:
    return np.array([f"{one}:{other}" for one, other in zip(chain, draw, strict=True)], object)


def in_order(draws: Array) -> Array:
    """The distinct draws by their numbers, so `sim2` before `sim10`. Those without any stay as they came."""
    distinct = pd.unique(draws)
    if distinct.dtype.kind == "i":
        return np.sort(distinct)
    return np.array(sorted(distinct, key=lambda label: list(map(int, re.findall(r"\d+", label)))), object)


def more(count: int) -> str:
    return f" (nor {count - 1:,} more)" if count > 1 else ""

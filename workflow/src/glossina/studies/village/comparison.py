"""The village study beside Davis et al. (2021). The paper's prices are used, whatever the config's are."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd
import xarray as xr

from glossina.analysis.config import LayeredConfig
from glossina.studies.verdicts import Erratum, Row, Tolerance, Value, compare
from glossina.studies.village.settings import PASSIVE, Valuation, VillageSettings
from glossina.studies.village.simulate import strategy_name
from glossina.studies.village.tables import shortlist_table
from glossina.studies.village.value import ranking
from glossina.transmission.settings import TransmissionSettings

_PRINTED = Path(__file__).parent / "published"

TABLE = "Village Table 3"
BEST = "Village best strategy"
_NEAR, _SAME = Tolerance(relative=0.15), Tolerance()
_SIMULATED = ("years", "discount_rate", "reactive_delay_months", "posterior", "parameters")
_STAND_INS = "The paper's transmission parameters are not available, and ours stand in with only R0 calibrated."
_SWAPPED = (
    "Annual screening is printed with the lower mean, 1,027.9 against 1,338.9, but with both limits higher than "
    "biennial screening. The intervals of strategies 2-4 and 5-7 seem swapped; ours agrees with the other row's."
)
_NOISE = "The kind of dominance turns on the sign of a difference in DALYs that is within Monte Carlo error."
_CLEAR_ROUND = (
    "What another clear round is worth depends on passive detection, whose parameters the paper does not make "
    "available. The gap has not been traced further."
)
_SMALL_DIVISOR = (
    "The printed ratio divides by under 0.3 DALYs. If the paper's million runs were not paired, that has an error of "
    f"about 0.5, so compare the extra cost and the extra DALYs instead. {_CLEAR_ROUND}"
)
_OPTIMA: tuple[tuple[str, dict[str, float], float, dict[str, float]], ...] = (
    # Its name, its terms, the highest coverage, and the levers that the paper's text gives.
    ("Half of GDP a DALY", {}, 1, {"coverage": 0.9, "interval_months": 8, "clear_rounds": 1}),
    ("Half of GDP a DALY, all treated", {"treated_share": 1}, 1, {"coverage": 0.9, "interval_months": 15}),
    ("Half of GDP a DALY, at most 55%", {}, 0.55, {"interval_months": 4, "clear_rounds": 2}),
)


def comparison(
    cube: xr.Dataset,
    shortlist: xr.Dataset,
    own: VillageSettings,
    transmission: TransmissionSettings,
    paper: LayeredConfig,
) -> list[Row]:
    """`paper` is the default config."""
    village, valuation = paper.study("village").villages[0].name, paper.study("village").valuation
    table = shortlist_table(shortlist, valuation).set_index("strategy")
    calibrated = (
        cube.attrs["source"] == "calibrated" and own.calibration.dalys == paper.study("village").calibration.dalys
    )
    rows = [*_table_3(table[table["village"] == village], calibrated)]
    rows += _optima(cube.sel(village=village) if village in cube["village"] else None, valuation)

    changed = [f"village.{key}" for key in _SIMULATED if getattr(own, key) != getattr(paper.study("village"), key)]
    changed += ["village.calibration"] * (own.calibration.dalys != paper.study("village").calibration.dalys)
    changed += ["transmission"] * (transmission != paper.national.transmission)
    for index, row in enumerate(rows):
        if row.verdict == "differs" and row.computed is None:
            row = replace(row, reason="This analysis's settings leave out that village or strategy.")
        elif row.verdict == "differs" and changed:
            row = replace(row, reason=f"This analysis departs from the paper's settings in {', '.join(changed)}.")
        rows[index] = replace(row, synthetic_data=bool(cube.attrs["synthetic_data"]))
    return rows


def _table_3(table: pd.DataFrame, calibrated: bool) -> Iterator[Row]:
    published = pd.read_csv(_PRINTED / "table03_strategies_cea.csv").fillna(
        {"interval_years": 0, "zero_rounds_to_stop": 0}
    )
    published.index = [
        strategy_name(row.coverage_percent / 100, round(12 * row.interval_years), int(row.zero_rounds_to_stop), 1)
        for row in published.itertuples()
    ]
    for position, (name, cells) in enumerate(published.iterrows()):
        ours = table.loc[name] if name in table.index else pd.Series()
        label = f"{cells['strategy_number']}. {name}"
        for column, key, word in (("cost_usd", "cost", "cost"), ("dalys", "dalys", "DALYs")):
            fitted = calibrated and key == "dalys" and name == PASSIVE
            quantity = f"{word} (R0 is calibrated to this)" if fitted else word
            yield compare(TABLE, label, quantity, cells[f"{column}_mean"], ours.get(key), _NEAR, reason=_STAND_INS)
            for end in ("lower", "upper"):
                other = published.iloc[(position + 2) % 6 + 1][f"dalys_{end}"]
                yield compare(
                    *(TABLE, label, f"{word}, {end} limit", cells[f"{column}_{end}"], ours.get(f"{key}_{end}"), _NEAR),
                    erratum=Erratum(_SWAPPED, other) if key == "dalys" and name != PASSIVE else None,
                    reason=_STAND_INS,
                )
        if name != PASSIVE:
            acer = cells["acer_usd_per_daly"]
            yield compare(TABLE, label, "ACER", acer, ours.get("acer"), _NEAR, reason=_STAND_INS)
            yield _icer(label, cells, ours, set(table.index) == set(published.index))
        if cells["zero_rounds_to_stop"] > 1 and cells["status"] != "dominated":
            yield from _extra_round(label, published.iloc[[position - 1, position]], table)


def _extra_round(label: str, published: pd.DataFrame, table: pd.DataFrame) -> Iterator[Row]:
    """The two parts of an ICER, from the strategy with one clear round fewer to this one."""
    ours = table.reindex(published.index)[["cost", "dalys"]].diff().iloc[1]
    cost = published["cost_usd_mean"].diff().iloc[1]
    # The printed DALYs are too coarse to subtract, but the ICER gives their difference.
    averted = round(cost / published["icer_usd_per_daly"].iloc[1], 2)
    yield compare(TABLE, label, "extra cost of its last clear round", cost, ours["cost"], _NEAR, reason=_CLEAR_ROUND)
    quantity = "DALYs averted by its last clear round"
    yield compare(TABLE, label, quantity, averted, -ours["dalys"], _NEAR, reason=_CLEAR_ROUND)


def _icer(label: str, cells: pd.Series, ours: pd.Series, same_rivals: bool) -> Row:
    published = "dominated" if cells["status"] == "dominated" else cells["icer_usd_per_daly"]
    if not same_rivals:
        return compare(TABLE, label, "ICER", published, None, _NEAR)
    computed: Value = ours["icer"] if ours["status"] == "efficient" else ours["status"].replace("_", " ")
    reason = _STAND_INS
    if cells["zero_rounds_to_stop"] > 1:
        averted = (
            "Against the next cheaper strategy on the frontier, our paired runs avert "
            f"{ours['extra_dalys_averted']:.1f} DALYs (standard error {ours['extra_dalys_averted_se']:.1f})."
        )
        reason = f"{_NOISE if ours['icer_doubtful'] else _SMALL_DIVISOR} {averted}"
    return compare(TABLE, label, "ICER", published, computed, _NEAR, reason=reason)


def _optima(village: xr.Dataset | None, valuation: Valuation) -> Iterator[Row]:
    for label, terms, most_coverage, levers in _OPTIMA:
        best: Any = {}
        reason = ""
        if village is not None:
            # The paper's optimum is among strategies that stop reactive screening after one clear round.
            among = village.isel(strategy=village["clear_reactive_rounds"].to_numpy() <= 1)
            table = ranking(among, valuation.model_copy(update=terms), most_coverage)
            theirs = table[(table[list(levers)] == pd.Series(levers)).all(axis=1)]
            if len(theirs):
                best, reason = table.iloc[0], _how_far_behind(theirs.iloc[0], table.iloc[0])
        for lever, value in levers.items():
            yield compare(BEST, label, lever.replace("_", " "), value, best.get(lever), _SAME, reason=reason)


def _how_far_behind(theirs: pd.Series, best: pd.Series) -> str:
    gap = (
        f"The paper's choice trails ours by ${theirs['behind']:,.0f} (standard error ${theirs['behind_se']:,.0f}), "
        f"of a net benefit of ${best['net_benefit']:,.0f}"
    )
    if theirs["tied"]:
        return f"{gap}: the runs cannot tell them apart."
    return f"{gap}. An optimum this flat can move with the model's details. {_STAND_INS}"

"""Mistakes in the papers' cost tables, by item and quantity. Every corrected value follows from their own numbers."""

from glossina.studies.published.cells import Slip

_Slips = dict[tuple[str, str], Slip]
_UNITS, _PRICE, _COST = "units", "unit_cost_usd", "cost_usd_per_year"


def _more_units(items: str, slip: Slip) -> _Slips:
    return {(item, quantity): slip for item in items.split() for quantity in (_UNITS, _COST)}


def _table_12(tests: int, total: int, people: int) -> _Slips:
    scale = people / (tests / 1.08)
    price = f"The price of a CATT test is not applied: {tests:,} x 2.31 = {tests * 2.31:,.0f}."
    fewer = f"The table screens {tests:,} / 1.08 = {tests / 1.08:,.0f} people, where the zone list has {people:,}."
    whole = total + 1.31 * tests
    also = f" {fewer}" if abs(scale - 1) > 0.01 else ""
    return _more_units("capital recurrent microscopy catt", Slip(fewer, factor=scale)) | {
        ("catt", _COST): Slip(price + also, tests * 2.31 * scale),
        ("total", _COST): Slip(f"{price} The total is then {whole:,.0f}.{also}", whole * scale),
    }


TABLE_12 = {"mean_as": _table_12(45_612, 119_252, 43_035), "int_as": _table_12(77_195, 201_825, 71_489)}

_TESTED = 3 * 55.53 / 1.55 * 23.9132
_VOLUME = (
    "The table tests 3 x 55.53 x 1.55 = 258 people. Table 31 gives 1.55 as a rate, and counts per 10,000 people: "
    f"3 x 55.53 / 1.55 x 23.9 = {_TESTED:,.0f}."
)
_FALSE = _TESTED * 11 / 1145
_SPECIFICITY = f"{_VOLUME} Of them 11 / 1,145 are false positives, or {_FALSE:.1f}; the table has the older 12%."
_ONCE = "Management is multiplied by 3 clinics, but Table 14 charges it once: 27,032 / 3 = 9,011."
_TOTAL_15 = 5_753 + 9_011 + _TESTED * (2.2 + 1.01 * 2.45) + _FALSE * 11.53
TABLE_15 = _more_units("management", Slip(_ONCE, factor=1 / 3)) | {
    ("consultation", _UNITS): Slip(_VOLUME, _TESTED),
    ("consultation", _COST): Slip(_VOLUME, _TESTED * 2.2),
    ("rdt", _UNITS): Slip(_VOLUME, _TESTED * 1.01),
    ("rdt", _COST): Slip(_VOLUME, _TESTED * 1.01 * 2.45),
    ("microscopy", _UNITS): Slip(_SPECIFICITY, _FALSE),
    ("microscopy", _COST): Slip(_SPECIFICITY, _FALSE * 11.53),
    ("total", _COST): Slip(f"{_ONCE} {_VOLUME} The corrected items add to {_TOTAL_15:,.0f}.", _TOTAL_15),
}

_RIVER = (
    "The table prices each km of bank as a km of river, which has two banks: 4,740 / 79 / 2 = 30 targets a km "
    "against Table 16's 15, and 378,170 / 601 = 629 a km against Table 26's 1,713,000 / 17 / 319.71 = 315."
)
_HALF = Slip(_RIVER, factor=0.5)
_HALF_MARKED_UP = Slip(f"{_RIVER} It also omits Table 17's 15% mark-up: multiply by 0.5 x 1.15.", factor=0.5 * 1.15)
TABLE_18 = {("operations", _UNITS): _HALF, ("target_deployment", _UNITS): _HALF} | {
    (item, _COST): _HALF_MARKED_UP for item in ("operations", "target_deployment", "total")
}

_DELIVERY = "Table S4's delivery mark-up on CATT is left out: 0.46 x 1.15 = 0.53, where 0.46 x 1.45 x 1.15 = 0.77."


def _table_s6(catt: int, total: int, scale: float = 1, why: str = "") -> _Slips:
    whole = (total + 0.45 * catt) * scale
    slips = _more_units("capital recurrent microscopy catt", Slip(why, factor=scale)) if why else {}
    return slips | {
        ("catt", _PRICE): Slip(_DELIVERY, factor=1.45),
        ("catt", _COST): Slip(f"{_DELIVERY} {why}".strip(), factor=1.45 * scale),
        ("total", _COST): Slip(" ".join(filter(None, [_DELIVERY, why, f"The total is then {whole:,.0f}."])), whole),
    }


TABLE_S6 = {
    "Kwamouth, mean": _table_s6(35_705, 143_631),
    "Kwamouth, extra_for_max": _table_s6(15_621, 62_838),
    "Mosango, mean": _table_s6(24_143, 97_121),
    "Mosango, extra_for_max": _table_s6(18_462, 74_269),
    "Yumbi, mean": _table_s6(10_044, 40_588),
    "Yumbi, extra_for_max": _table_s6(
        2_085,
        8_428,
        0.17 * 121_796 / (3_973 / 1.08),
        "The extra screening is 3,973 / 1.08 / 121,796 = 3.0% of the population, where Table S2 has 32 - 15 = 17%.",
    ),
}
REASONS_S6 = {
    "Yumbi, mean": "We screen Table S2's 15% of the population. The table screens 19,136 / 1.08 / 121,796 = 14.5%, "
    "which rounds to that but is 3% less. Its CATT tests also lack the delivery mark-up.",
}

_RDT = "An RDT costs 2.47 in the table, where Tables S7 and S8 give 1.61 x 1.45 x 1.15 = 2.68."
_FEWER = "Yumbi has 1,070 / (2 x 121,796) = 0.0044 consultations a person and clinic; Table S8 has 14 / 2,108 = 0.0066."


def _table_s9(fixed: int, consultations: float, why: str = "") -> _Slips:
    """`fixed` is the cost of capital and management."""
    false = consultations * 31 / 257
    costs = {"consultation": consultations * 2.7, "rdt": consultations * 2.68, "microscopy": false * 12.33}
    units = {"consultation": consultations, "rdt": consultations, "microscopy": false}
    slips = {(item, _UNITS): Slip(why, count) for item, count in units.items() if why}
    slips |= {(item, _COST): Slip(why, cost) for item, cost in costs.items() if why}
    both, whole = f"{_RDT} {why}".strip(), fixed + sum(costs.values())
    return slips | {
        ("rdt", _PRICE): Slip(_RDT, 2.68),
        ("rdt", _COST): Slip(both, costs["rdt"]),
        ("total", _COST): Slip(f"{both} The total is then {whole:,.0f}.", whole),
    }


TABLE_S9 = {
    "Kwamouth": _table_s9(10_171 + 9_561, 4_349),
    "Mosango": _table_s9(2_034 + 9_561, 830),
    "Yumbi": _table_s9(4_080 + 9_619, 2 * 121_796 * 14 / 2_108, _FEWER),
}

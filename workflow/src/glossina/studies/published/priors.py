"""The DRC paper's priors (Tables 5 and 6), and the one value of its Table 4 that is derived."""

from collections.abc import Iterator, Mapping

import numpy as np

from glossina.analysis.config import Config
from glossina.base.random import Streams
from glossina.fitting.priors import to_parameters
from glossina.studies.published import tolerances
from glossina.studies.published.cells import LIMITS, Cell, Line, lines
from glossina.studies.published.papers import Papers
from glossina.studies.verdicts import UNEXPLAINED, Row, Tolerance
from glossina.transmission.tsetse import birth_rate

_LEVELS = {"median": 0.5, **LIMITS}
_OUR_NAMES = {"R_0": "R0", "k_1": "k1", "Spec": "specificity", "Spec_MSF": "specificity_msf"}
_DERIVED = {
    "gamma_pre": "A departure. The table repeats gamma_H_post's prior, but the text fits the ratio of the two rates. "
    "We follow the text: gamma_pre = gamma_post (1 - u b) with b uniform, between the death rate and gamma_post.",
    "f_A": "A departure. Beta(1.3, 1.3) would let humans and animals take more than all blood meals. "
    "We apply it to the 91% that are not on humans, so each quantile is 0.91 of the printed one.",
}
# A coordination and a zone for each label that is not simply a coordination.
_AREAS = {
    "Bandundu Nord and Sud": [("Bandundu Nord", ""), ("Bandundu Sud", "")],
    "Equateur Nord and Sud": [("Equateur Nord", ""), ("Equateur Sud", "")],
    "Isangi": [("Isangi - Tshopo", ""), ("Isangi - Bas-Uélé", "")],
    "Kabalo, Kongolo, Mbulula, Nyunzu": [
        ("Maniema Katanga", zone) for zone in ("Kabalo", "Kongolo", "Mbulula", "Nyunzu")
    ],
    "Masa": [("Kinshasa", "Masa")],
    "": [("Kinshasa", "Masa"), ("Kongo Central", "")],
}


def prior_rows(papers: Papers) -> Iterator[Row]:
    layers = papers.under_preset(None)
    (births,) = (line["value"] for line in lines("table04_fixed_parameters") if line["symbol"] == "B_V")
    yield Cell("DRC Table 4", "B_V", "value", births).judge(birth_rate(layers.national.transmission), tolerances.EXACT)
    for line in lines("table05_priors"):
        yield from _quantiles("DRC Table 5", line["symbol"], line, layers.for_zone("Bandundu Nord", ""))
    for line in lines("table06_area_priors"):
        for coordination, zone in _AREAS.get(line["area"], [(line["area"], "")]):
            label = f"{line['symbol']}, {zone or coordination}"
            yield from _quantiles("DRC Table 6", label, line, layers.for_zone(coordination, zone))


def _quantiles(table: str, row: str, line: Line, config: Config) -> Iterator[Row]:
    if line["distribution"] in ("", "fixed"):
        return
    name = _OUR_NAMES.get(line["symbol"], line["symbol"].replace("_H", ""))
    for statistic, ours in _our_quantiles(name, config).items():
        if line[statistic]:
            spread = abs(float(line[statistic]) - float(line["offset"]))
            tolerance = Tolerance(absolute=tolerances.PRIOR_SHARE * spread)
            cell = Cell(table, row, statistic, line[statistic])
            yield cell.judge(ours, tolerance, reason=_DERIVED.get(name, UNEXPLAINED))


def _our_quantiles(name: str, config: Config) -> Mapping[str, float]:
    levels, priors = np.array(list(_LEVELS.values())), config.fit.priors
    if name in _DERIVED:
        rng = Streams(0).generator("priors")
        parts = ("gamma_post", "u", "b_gamma_pre", "f_A_share")
        drawn = {part: getattr(priors, part).quantile(rng.random(50_000)) for part in parts}
        quantiles = np.quantile(to_parameters(drawn, config.transmission)[name], levels)
    else:
        quantiles = getattr(priors, name).quantile(levels)
    return dict(zip(_LEVELS, quantiles, strict=True))

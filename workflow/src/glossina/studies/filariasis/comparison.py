"""The filariasis study beside Tables B.1 to B.13 of Antony Oliver et al. (2024). Nothing is tuned to them."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd
import xarray as xr

from glossina.studies.filariasis.settings import FilariasisSettings
from glossina.studies.verdicts import Row, Tolerance, compare

_PRINTED = Path(__file__).parent / "published"

_POINTS, _MONEY, _ERROR = Tolerance(absolute=5), Tolerance(relative=0.15), Tolerance(absolute=0.05)
_GROUPS = {20: "adults", 5: "age5plus", 0: "all_eligible"}
_COURSES = {
    "rounds_5_surveys_3_percent": "never_failed",
    "rounds_7plus_surveys_4_percent": "extended",
    "restart_surveys_5_percent": "restarted",
}
_METHODS = {
    "nested_monte_carlo": "nested_monte_carlo",
    "moment_matching": "moment_matching",
    "lot_pca_lda": "transport",
}
_NOT_LINEAR = (
    "The printed table is not linear in willingness to pay, as a net benefit must be, and its 80% columns ignore the "
    "value of elimination. The paper gives no population size, to which DALYs are proportional and its costs are not."
)
_NOT_FROM_PARAMETERS = (
    "The printed tables do not follow from the printed parameters: even without any transmission, few populations "
    "would pass after five rounds."
)
_OWN_CLOUDS = (
    "The paper does not say what its clouds or classes are. Ours are the incremental outcomes of a few populations, "
    "classed by whether the threshold pays."
)
_OWN_CHOICE = (
    "The paper gives no decision, unit or willingness to pay for its EVSI, and its two algorithms as printed give "
    "about zero and a change in accuracy. Ours is dollars a person, for the choice between threshold and comparator."
)


def comparison(cube: xr.Dataset, settings: FilariasisSettings, defaults: FilariasisSettings) -> list[Row]:
    """Of the published cells that the study's grid covers."""
    sections = ("discount_rate", "bands", "model", "programme", "valuation", "comparator", "information")
    changed = [name for name in sections if getattr(settings, name) != getattr(defaults, name)]
    caveat = f" This run also changes the default filariasis settings: {', '.join(changed)}." if changed else ""
    study = _Study(cube, settings, caveat)
    return [*study.elimination(), *study.rounds(), *study.benefit(), *study.classifier(), *study.surveys()]


class _Study:
    def __init__(self, cube: xr.Dataset, settings: FilariasisSettings, caveat: str) -> None:
        self._cube, self._settings, self._caveat = cube, settings, caveat
        self._usual = cube.sel(sample_size=settings.comparator.sample_size, drop=True)
        self._first_survey = (cube["first_survey_positive"] / cube["first_survey_group"]).mean("population")

    def elimination(self) -> Iterator[Row]:
        model = self._settings.model
        for number, (age, group) in enumerate(_GROUPS.items(), 1):
            for line, place, cell in _cells(
                self._usual["p_elimination"], number, f"elimination_{group}", survey_age=age
            ):
                reason = (
                    "The paper defines neither elimination nor its populations' size. Ours is judged in "
                    f"{model.people:,} people after {model.horizon_years} years. {self._left(line, age)} "
                    f"{_NOT_FROM_PARAMETERS}"
                )
                published = line["elimination_percent_mean"]
                yield self._row(number, line, place, "elimination, %", published, 100 * cell, _POINTS, reason)

    def rounds(self) -> Iterator[Row]:
        for number, (age, group) in enumerate(_GROUPS.items(), 4):
            for line, place, cell in _cells(self._usual["course_share"], number, f"mda_rounds_{group}", survey_age=age):
                reason = f"{self._left(line, age)} {_NOT_FROM_PARAMETERS}"
                for column, course in _COURSES.items():
                    quantity, share = f"{course.replace('_', ' ')}, %", 100 * cell.sel(course=course)
                    yield self._row(number, line, place, quantity, line[column], share, _POINTS, reason)

    def benefit(self) -> Iterator[Row]:
        for number, age in ((7, 20), (8, 0)):
            name = f"einmb_{_GROUPS[age]}"
            for line, place, cell in _cells(self._usual["einmb"], number, name, survey_age=age, threshold=0.005):
                quantity = "incremental net benefit, $"
                if math.isnan(line["einmb_usd"]):
                    reason = f"The amount is {line['note']}."
                    yield Row(
                        f"Filariasis Table B.{number}", place, quantity, "malformed", float(cell), "erratum", reason
                    )
                else:
                    yield self._row(number, line, place, quantity, line["einmb_usd"], cell, _MONEY, _NOT_LINEAR)

    def classifier(self) -> Iterator[Row]:
        errors = self._cube["classification_error"]
        for number, coverage, valued in ((9, 80, "dalys"), (10, 65, "dalys_and_elimination")):
            for line, place, cell in _cells(errors, number, f"classification_error_{coverage}", valued=valued):
                published = line["error_proportion"]
                yield self._row(number, line, place, "classification error", published, cell, _ERROR, _OWN_CLOUDS)

    def surveys(self) -> Iterator[Row]:
        evsi = self._cube["evsi"].expand_dims(coverage=[self._settings.information.coverage])
        for number, band in enumerate(("5_10", "10_20", "20_30"), 11):
            for line, place, cell in _cells(evsi, number, f"evsi_prevalence_{band}", price="stated"):
                published, each = line["evsi_per_person"], cell / self._settings.model.people
                yield self._row(number, line, place, "EVSI a person", published, each, _MONEY, _OWN_CHOICE)

    def _left(self, line: dict[str, Any], age: int) -> str:
        place = _place(line)
        left = self._first_survey.sel(band=place["band"], coverage=place["coverage"], survey_age=age)
        return f"With the printed drug effects and non-adherence, {float(left):.1%} are positive at the first survey."

    def _row(
        self,
        number: int,
        line: dict[str, Any],
        place: str,
        quantity: str,
        published: float,
        computed: xr.DataArray,
        tolerance: Tolerance,
        reason: str,
    ) -> Row:
        # A misprint in a cell does not account for the distance from ours, so it is no verdict.
        note = f" The printed cell has a fault of its own: {line['note']}." if isinstance(line.get("note"), str) else ""
        table, reason = f"Filariasis Table B.{number}", reason + note + self._caveat
        return compare(table, place, quantity, published, float(computed), tolerance, reason=reason)


# For each column that places a printed cell: the cube's dimension, the factor from that to the column, and the words.
_PLACES = {
    "mda_coverage_percent": ("coverage", 100, "{:g}% coverage"),
    "threshold_percent": ("threshold", 100, "{:g}% threshold"),
    "wtp_usd_per_daly": ("wtp_daly", 1, "${:,} a DALY"),
    "wtp_usd_per_elimination_point": ("wtp_elimination", 1, "${:,} a point"),
    "training_percent": ("training_share", 100, "{:g}% training"),
    "sample_size": ("sample_size", 1, "sample of {:,}"),
}


def _place(line: dict[str, Any]) -> dict[str, Any]:
    place: dict[str, Any] = {dim: line[name] / factor for name, (dim, factor, _) in _PLACES.items() if name in line}
    place["band"] = f"{line['baseline_prevalence_from_percent']}-{line['baseline_prevalence_to_percent']}%"
    return place | ({"estimator": _METHODS[line["method"]]} if "method" in line else {})


def _cells(values: xr.DataArray, number: int, name: str, **fixed: Any) -> Iterator[tuple[Any, str, xr.DataArray]]:
    """Each printed line that `values` covers, with its place in words and our value."""
    for line in pd.read_csv(_PRINTED / f"table_b{number:02}_{name}.csv").to_dict("records"):
        place = _place(line) | fixed
        if all(level in values.indexes[dim] for dim, level in place.items()):
            words = [text.format(line[column]) for column, (_, _, text) in _PLACES.items() if column in line]
            words += [line["method"].replace("_", " ")] if "method" in line else []
            yield line, ", ".join([f"{place['band']} prevalence", *words]), values.sel(place)

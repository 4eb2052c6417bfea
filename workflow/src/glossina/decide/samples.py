"""Anybody's probabilistic samples, for `glossina decide` and `glossina check`."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import pandas as pd

from glossina.base.errors import InputError
from glossina.base.names import some
from glossina.decide.choices import Choices, is_among
from glossina.decide.cube import is_cube, read_cube
from glossina.decide.groups import settled
from glossina.decide.headers import Meaning, meaning
from glossina.decide.problems import Problem, joined, problems_of, with_comparator, without_derived
from glossina.decide.rows import read_rows
from glossina.decide.sheets import BOTH, find_sheets, roles_among, titled
from glossina.decide.weights import weighted
from glossina.decision.samples import WEIGHT, without_rounding
from glossina.files.remarks import Remarks
from glossina.files.whole import shown


@dataclass(frozen=True)
class Samples:
    problems: list[Problem]
    """Each has `cost`, `dalys` and any `eliminated` over (..., strategy, run)."""
    remarks: list[Remarks]
    """One for each file."""
    draws: np.ndarray
    """Of every run, even one without weight."""
    synthetic: bool
    means: bool
    in_dalys: bool = True
    chained: bool = False
    """Draws are called chain:draw."""
    labelled: bool = True

    def log(self) -> None:
        for remarks in self.remarks:
            remarks.log()

    def table(self) -> pd.DataFrame:
        """As understood, in a form that reads back the same."""
        parts = []
        for problem in self.problems:
            runs = problem.runs.reset_coords([name for name in problem.runs.coords if name not in problem.runs.dims])
            extra = [str(dim) for dim in runs["cost"].dims if dim not in ("strategy", "run")]
            runs = runs if "draw" in runs else runs.assign(draw=runs["run"])
            part = runs.rename({WEIGHT: "weight"} if WEIGHT in runs else {}).to_dataframe([*extra, "run", "strategy"])
            keys = [] if self.means else ["draw"] if runs["draw"].to_series().is_unique else ["draw", "run"]
            values = [name for name in ("cost", "dalys", "eliminated", "weight") if name in part]
            parts.append(
                part.reset_index().assign(**problem.group)[[*problem.group, *extra, *keys, "strategy", *values]]
            )
        table = pd.concat(parts, ignore_index=True)
        table = table.fillna({"weight": 1.0}) if "weight" in table else table
        return table.assign(synthetic_data=True) if self.synthetic else table


def is_samples(path: Path) -> bool:
    """Whether a file is meant as samples, even if it has faults."""
    try:
        return is_cube(path) or any(
            wanted != BOTH
            or len((roles := roles_among(sheet.headers, Choices())) & {"strategy", *BOTH}) > 1
            or {"draw", "cost"} <= roles
            for sheet, wanted in find_sheets(path, Choices())
        )
    except InputError:
        return False


def read_samples(path: Path, choices: Choices | None = None, comparator: str | None = None) -> Samples:
    """Nothing is said of how they were understood until `log`."""
    choices = choices or Choices()
    samples, headers, effect = _from_cube(path, choices) if is_cube(path) else _from_table(path, choices, comparator)
    remarks, problems = samples.remarks[0], [problem.runs for problem in samples.problems]
    gain = _is_gain(
        effect, headers["effect"], choices, samples.remarks[-1], sum(runs["dalys"].size for runs in problems)
    )
    if "weight" in problems[0]:
        problems = weighted(problems, headers["weight"], remarks)
    for runs in problems:
        if gain:
            runs["dalys"] = 0.0 - runs["dalys"]
        for name in ("cost", "dalys"):
            given = runs[name].to_numpy()
            level = without_rounding(given.swapaxes(-1, -2)).swapaxes(-1, -2)
            runs[name] = runs[name].copy(data=level)
            remarks.add("Values taken as equal to another strategy's, but for rounding", int((level != given).sum()))
    if samples.means:
        advice = "So there are no errors, probabilities or value of information."
        remarks.add("Strategies with means alone, and no draws", problems[0].sizes["strategy"], advice)
    return replace(
        samples,
        problems=[Problem(each.group, runs) for each, runs in zip(samples.problems, problems, strict=True)],
        in_dalys=effect.gain is False or "daly" in headers["effect"].lower() or "avci" in headers["effect"].lower(),
    )


def _is_gain(effect: Meaning, header: str, choices: Choices, remarks: Remarks, count: int) -> bool:
    if choices.gains is None and effect.gain is None and not effect.rank:
        problem = f'more of "{header}" may be better or worse; expected --effects-are gains, or --effects-are losses.'
        raise InputError(problem)
    gain = choices.gains if choices.gains is not None else effect.gain is not False
    if effect.gain not in (None, gain):
        remarks.add(f'Values of "{header}" read against their name, as --effects-are says', count, warn=True)
    if gain:
        assumed = choices.gains is None and effect.gain is None
        advice = "The tables have their negative as dalys." + " If less is better, give --effects-are losses." * assumed
        remarks.add(f'Values of "{header}" read as gains, of which more is better', count, advice, warn=assumed)
    elif effect.rank > 3 or effect.gain is None:
        remarks.add(f'Values of "{header}" read as dalys, of which less is better', count)
    return gain


def _from_cube(path: Path, choices: Choices) -> tuple[Samples, dict[str, str], Meaning]:
    remarks = Remarks(shown(path))
    try:
        runs, header, effect = read_cube(path, choices, remarks)
    except InputError as error:
        raise InputError(f"{shown(path)}: {error}") from None
    said = runs.attrs
    draws = runs["draw" if "draw" in runs.coords else "run"].to_numpy()
    samples = Samples(
        [Problem({}, runs)], [remarks], draws, said["synthetic_data"], said["means"], labelled=not said["unlabelled"]
    )
    return samples, {"effect": header, "weight": said["weight"]}, effect


def _from_table(path: Path, choices: Choices, comparator: str | None) -> tuple[Samples, dict[str, str], Meaning]:
    if choices.eot_year is not None:
        raise InputError(f"{shown(path)}: it is a table; expected a cube with eot_year, since --eot-year is given.")
    sheets = find_sheets(path, choices)
    headers = [header for sheet, _ in sheets for header in sheet.headers if header]
    for flag, given in choices.headers().items():
        for header in given:
            if not is_among(header, headers):
                raise InputError(f'{shown(path)}: {flag} has "{header}"; expected one of its columns: {some(headers)}.')
    parts = [settled(read_rows(sheet, choices, wanted), choices) for sheet, wanted in sheets]
    rows, last = joined(*parts) if len(parts) > 1 else parts[0], parts[-1].sheet
    effect, names = rows.meanings["effect"], dict(rows.headers)
    if not effect.rank and effect.gain is None and "effect" not in choices.columns:
        # The headers are only strategies, so the name of the sheet or file may say what the effect is.
        kind = titled(last)
        effect = kind if kind and kind.role == "effect" else meaning("effect") or effect
        names["effect"] = last.title if len(parts) > 1 and not choices.effects else Path(last.name).name
        rows = replace(rows, meanings=rows.meanings | {"effect": replace(effect, relative=False)})
    problems = problems_of(with_comparator(without_derived(rows), comparator))
    samples = Samples(
        problems,
        list({id(part.sheet.remarks): part.sheet.remarks for part in parts}.values()),
        rows.frame["draw"].to_numpy() if "draw" in rows.frame else np.ones(1, int),
        rows.synthetic,
        means="draw" not in rows.frame,
        chained=rows.chained,
        labelled="draw" in rows.headers,
    )
    return samples, names, effect

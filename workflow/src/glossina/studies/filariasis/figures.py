"""The filariasis study's figures. Each has a column for each band of baseline prevalence."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from glossina.report.style import COLOURS, DASHES, paper_figure
from glossina.report.words import LANGUAGES, Language, read_words
from glossina.studies.filariasis.page import WEB
from glossina.studies.filariasis.settings import FilariasisSettings

_MARKERS = "osD^"


def figures(cube: xr.Dataset, settings: FilariasisSettings, language: Language) -> Iterator[tuple[str, Figure]]:
    drawing = _Drawing(settings, language)
    for name, rows in (
        ("elimination", "coverage"),
        ("rounds", "coverage"),
        ("prevalence", "coverage"),
        ("net_benefit", "coverage"),
        ("evsi", "threshold"),
    ):
        with paper_figure(0.9 + 1.6 * cube.sizes[rows], synthetic=False) as figure:
            grid = figure.subplots(cube.sizes[rows], cube.sizes["band"], sharex=True, sharey="row", squeeze=False)
            for (row, column), axes in np.ndenumerate(grid):
                panel = cube.isel({rows: row, "band": column})
                x, y, note = getattr(drawing, name)(axes, panel)
                level = drawing.say(f"at_{rows}", share=drawing.percent(panel[rows]))
                axes.set_title(f"{panel['band'].item()}, {level}")
            for axes in grid[-1]:
                axes.set_xlabel(x)
            figure.supylabel(y, fontsize="medium")
            figure.legend(*grid[0, 0].get_legend_handles_labels(), loc="outside lower center", ncols=4, title=note)
        yield name, figure


class _Drawing:
    """Each panel's method gives the words for its two axes and its legend."""

    def __init__(self, settings: FilariasisSettings, language: Language) -> None:
        self._settings, self._language = settings, language
        self._size = {"sample_size": settings.comparator.sample_size}
        self._rule = self._size | {"survey_age": settings.information.survey_age}
        self._samples = self.say("samples", size=self._size["sample_size"])
        self._surveys = f"{self._samples}, {self._group(settings.information.survey_age).lower()}"

    def say(self, key: str, **values: Any) -> str:
        return read_words(WEB)[key][LANGUAGES.index(self._language)].format(**values)

    def percent(self, share: xr.DataArray | float) -> str:
        text = f"{100 * float(share):g}"
        return f"{text.replace('.', ',')}\u00a0%" if self._language == "fr" else f"{text}%"

    def elimination(self, axes: Axes, panel: xr.Dataset) -> tuple[str, str, str]:
        places, ages = self._thresholds(axes, panel), panel["survey_age"].to_numpy()
        for index, age in enumerate(ages):
            own = panel.sel(self._size | {"survey_age": age})
            middle, lower, upper = (100 * own[f"p_elimination{end}"].to_numpy() for end in ("", "_lower", "_upper"))
            x, style = places + 0.5 * ((index + 0.5) / len(ages) - 0.5), _MARKERS[index % 4]
            axes.errorbar(x, middle, [middle - lower, upper - middle], fmt=style, ms=3, label=self._group(age))
        return self.say("threshold"), self.say("elimination_percent"), f"{self._samples}; {self.say('intervals')}"

    def rounds(self, axes: Axes, panel: xr.Dataset) -> tuple[str, str, str]:
        places, shares = self._thresholds(axes, panel), 100 * panel["course_share"].sel(self._rule)
        for course in panel["course"].to_numpy():
            share, top = shares.sel(course=course), shares.cumsum("course").sel(course=course)
            axes.bar(places, share, bottom=top - share, label=self.say(course))
        axes.set_ylim(0, 100)
        return self.say("threshold"), self.say("populations_percent"), self._surveys

    def prevalence(self, axes: Axes, panel: xr.Dataset) -> tuple[str, str, str]:
        for index, curve in enumerate(panel["mf_prevalence"].sel(self._rule).transpose("threshold", "year")):
            axes.plot(curve["year"], 100 * curve, DASHES[index % 4], label=self._below(curve["threshold"]))
        return self.say("years"), self.say("prevalence_percent"), self._surveys

    def net_benefit(self, axes: Axes, panel: xr.Dataset) -> tuple[str, str, str]:
        panel = panel[["einmb", "einmb_se"]].sel(self._rule).isel(wtp_elimination=0) / 1000
        axes.axhline(0, color=COLOURS[-1], linewidth=0.6)
        for index in range(panel.sizes["threshold"]):
            own, style = panel.isel(threshold=index), _MARKERS[index % 4] + DASHES[index % 4]
            label = self._below(own["threshold"])
            axes.errorbar(own["wtp_daly"], own["einmb"], 1.96 * own["einmb_se"], fmt=style, ms=3, label=label)
        point = self.say("a_point", dollars=f"{float(panel['wtp_elimination']):g}")
        return self.say("wtp_daly"), self.say("einmb_thousands"), f"{self._surveys}; {point}; {self.say('intervals')}"

    def evsi(self, axes: Axes, panel: xr.Dataset) -> tuple[str, str, str]:
        panel = panel[["evsi", "evsi_se"]].sel(price="break_even") / self._settings.model.people
        places, count = np.arange(panel.sizes["sample_size"]), panel.sizes["estimator"]
        axes.set_xticks(places, panel["sample_size"].to_numpy())
        for index in range(count):
            own, x = panel.isel(estimator=index), places + 0.6 * ((index + 0.5) / count - 0.5)
            label = self.say(own["estimator"].item())
            reach = 1.96 * own["evsi_se"]
            axes.errorbar(
                x, own["evsi"], [np.minimum(reach, own["evsi"]), reach], fmt=_MARKERS[index % 4], ms=3, label=label
            )
        if panel["evsi"].isnull().all():
            axes.text(0.5, 0.5, self.say("no_break_even"), ha="center", transform=axes.transAxes)
        return self.say("sample_size"), self.say("evsi_axis"), f"{self.say('break_even')}; {self.say('intervals')}"

    def _thresholds(self, axes: Axes, panel: xr.Dataset) -> np.ndarray:
        places = np.arange(panel.sizes["threshold"])
        axes.set_xticks(places, [self.percent(each) for each in panel["threshold"]])
        return places

    def _below(self, threshold: xr.DataArray) -> str:
        return self.say("below", share=self.percent(threshold))

    def _group(self, age: int) -> str:
        return self.say("aged", age=age) if age else self.say("all_ages")

"""The look of the figures for a paper. They use no pyplot, so they need no display and change no global setting."""

import io
import textwrap
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any, Literal

import matplotlib as mpl
from matplotlib.axis import Axis
from matplotlib.figure import Figure
from matplotlib.rcsetup import cycler
from matplotlib.ticker import MaxNLocator

from glossina.report.looks import COLOURS as COLOURS
from glossina.report.words import Language, number, say

DASHES = ("-", "--", "-.", ":")
WIDTH = 7.2
"""Inches: two columns of a journal."""
_STYLE: dict[Any, Any] = {
    "font.size": 8,
    "axes.titlesize": 9,
    "axes.titlelocation": "left",
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.prop_cycle": cycler(color=COLOURS),
    "legend.frameon": False,
    "lines.linewidth": 1.4,
    "text.parse_math": False,  # A name with dollar signs stays a name.
    "hatch.linewidth": 0.6,
    "pdf.fonttype": 42,
}


@contextmanager
def paper_figure(
    height: float, *, synthetic: bool, width: float = WIDTH, language: Language = "en"
) -> Iterator[Figure]:
    """Draw inside the `with`. A figure made from synthetic data says so."""
    with mpl.rc_context(_STYLE):
        figure = Figure(figsize=(width, height), layout="constrained")
        if synthetic:
            _keep_free(figure, 0.16)
            notice = say(language, "synthetic_figure")
            figure.text(0.995, 1 - 0.03 / height, notice, ha="right", va="top", color="#a33d00", fontsize=7)
        yield figure


def footnote(figure: Figure, sentences: Iterable[str]) -> None:
    if text := " ".join(filter(None, sentences)):
        lines = textwrap.wrap(text, 140)
        # A long list of zones that are left out must not squeeze the panels.
        figure.set_figheight(figure.get_figheight() + 0.11 * max(0, len(lines) - 3))
        figure.supxlabel("\n".join(lines), x=0.01, ha="left", fontsize=6.5, color="#444444")


def legend_above(figure: Figure, *entries: Any, **options: Any) -> None:
    """Below the notice of synthetic data, which Matplotlib's own "outside" placement would cover."""
    top = 1 - 0.12 / figure.get_figheight()
    legend = figure.legend(
        *entries, loc="upper left", bbox_to_anchor=(0, top), alignment="left", fontsize=6.5, **options
    )
    for text in legend.get_texts():
        text.set_text(textwrap.fill(text.get_text(), 62))
    _keep_free(figure, 0.22 + legend.get_window_extent().height / figure.dpi)


def _keep_free(figure: Figure, inches: float) -> None:
    """At the top."""
    figure.set_layout_engine("constrained", rect=(0, 0, 1, 1 - inches / figure.get_figheight()))


def amounts(axis: Axis, language: Language, bins: int = 5) -> None:
    axis.set_major_locator(MaxNLocator(bins, steps=[1, 2, 5, 10]))
    axis.set_major_formatter(lambda value, _: number(language, round(value, 9)))


def years(axis: Axis) -> None:
    axis.set_major_locator(MaxNLocator(5, integer=True, steps=[1, 2, 5, 10]))


def figure_bytes(figure: Figure, kind: Literal["pdf", "png"]) -> bytes:
    """The same figure always gives the same bytes."""
    content = io.BytesIO()
    with mpl.rc_context(_STYLE):
        figure.savefig(content, format=kind, dpi=200, metadata={"CreationDate": None} if kind == "pdf" else None)
    # The layout is settled now. Any engine, even an idle one, would have the next format drawn twice.
    figure.set_layout_engine(None)
    return content.getvalue()

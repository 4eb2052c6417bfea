"""The look of the figures for a paper. They use no pyplot, so they need no display and change no global setting."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Literal

import matplotlib as mpl
from matplotlib.figure import Figure
from matplotlib.rcsetup import cycler

# Okabe and Ito's palette, which readers with any common colour blindness can tell apart.
COLOURS = ("#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#332288", "#8c8c8c")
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
    "pdf.fonttype": 42,
}


@contextmanager
def paper_figure(height: float, *, synthetic: bool, width: float = WIDTH) -> Iterator[Figure]:
    """Draw inside the `with`. A figure made from synthetic data says so."""
    with mpl.rc_context(_STYLE):
        figure = Figure(figsize=(width, height), layout="constrained")
        if synthetic:
            figure.get_layout_engine().set(rect=(0, 0, 1, 1 - 0.16 / height))  # type: ignore[union-attr, call-arg]
            notice = "Synthetic data: no basis for policy"
            figure.text(0.995, 1 - 0.03 / height, notice, ha="right", va="top", color="#a33d00", fontsize=7)
        yield figure


def figure_bytes(figure: Figure, kind: Literal["pdf", "png"]) -> bytes:
    """The same figure always gives the same bytes."""
    content = io.BytesIO()
    with mpl.rc_context(_STYLE):
        figure.savefig(content, format=kind, dpi=200, metadata={"CreationDate": None} if kind == "pdf" else None)
    # The layout is settled now, and would take as long again for the next format.
    figure.set_layout_engine("none")
    return content.getvalue()

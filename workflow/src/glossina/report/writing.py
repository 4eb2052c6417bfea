"""Pages and figures out."""

from pathlib import Path
from typing import TYPE_CHECKING

from glossina.base.bundled import VERSION
from glossina.files.whole import write_text, written_whole
from glossina.report.page import Page
from glossina.report.words import KIT, read_words

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def write_page(folder: Path, page: Page) -> None:
    """Writes NAME.html, with links to those of the report's other pages that are in the folder."""
    others = sorted(path.stem for path in folder.glob("*.html"))
    beside = [name for name in others if name != page.name and f"page_{name}" in read_words(KIT)]
    write_text(folder / f"{page.name}.html", page.html(VERSION, beside))


def write_figure(stem: Path, figure: "Figure") -> None:
    """Writes STEM.png and STEM.pdf."""
    from glossina.report.style import figure_bytes

    for kind in ("png", "pdf"):
        with written_whole(stem.with_name(f"{stem.name}.{kind}")) as scratch:
            scratch.write_bytes(figure_bytes(figure, kind))

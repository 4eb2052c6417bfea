"""Pages and figures out."""

from pathlib import Path
from typing import TYPE_CHECKING

from glossina import __version__
from glossina.io._files import write_text, written_whole
from glossina.report._page import PAGES, Page

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def write_page(folder: Path, page: Page) -> None:
    """Writes NAME.html, with links to those of the report's other pages that are in the folder."""
    beside = [name for name in PAGES if name != page.name and (folder / f"{name}.html").exists()]
    write_text(folder / f"{page.name}.html", page.html(__version__, beside))


def write_figure(stem: Path, figure: "Figure") -> None:
    """Writes STEM.png and STEM.pdf."""
    from glossina.report._style import figure_bytes

    for kind in ("png", "pdf"):
        with written_whole(stem.with_name(f"{stem.name}.{kind}")) as scratch:
            scratch.write_bytes(figure_bytes(figure, kind))

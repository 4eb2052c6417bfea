"""One self-contained HTML page from words, data and scripts. It needs no server and no network."""

import base64
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

import deflate
import jinja2

from glossina.report.plain_json import as_json
from glossina.report.words import KIT, LANGUAGES, Language, read_words

_KIT = ("dom", "words", "controls", "tables", "plots", "start")
_PLOTLY = "plotly/package_data/plotly.min.js"


@dataclass(frozen=True)
class Page:
    """`folder` holds the page's `words.yaml`, its `scripts` and, if it likes, a `style.css`."""

    name: str
    folder: Path
    data: Mapping[str, Any]
    synthetic: bool
    scripts: Sequence[str] = ("page",)
    language: Language = "en"
    """The one that the page opens in."""
    plots: bool = True
    """Without, the page is 2 MB smaller."""
    summary: Sequence[str] = ()
    """Paragraphs for a reader whose viewer runs no scripts, as mail previews do not."""

    def html(self, version: str, beside: Sequence[str] = ()) -> str:
        """`beside` names the other pages in the folder."""
        words = read_words(KIT) | read_words(self.folder)
        scripts = [KIT / f"{name}.js" for name in _KIT] + [self.folder / f"{name}.js" for name in self.scripts]
        styles = [path for path in (KIT / "style.css", self.folder / "style.css") if path.exists()]
        content = {
            "data": self.data,
            "words": words,
            "page": {"synthetic": self.synthetic, "beside": beside, "version": version, "language": self.language},
        }
        environment = jinja2.Environment(autoescape=True, undefined=jinja2.StrictUndefined)
        return environment.from_string(_joined([KIT / "page.html"])).render(
            page=self,
            words={key: both[LANGUAGES.index(self.language)] for key, both in words.items()},
            style=_joined(styles),
            script=_joined(scripts),
            content=_packed(as_json(content).encode()),
            plotly=_packed(Path(str(distribution("plotly").locate_file(_PLOTLY))).read_bytes()) if self.plots else "",
        )


def _joined(paths: Sequence[Path]) -> str:
    return "\n".join(path.read_text(encoding="utf-8") for path in paths)


def _packed(content: bytes) -> str:
    """Base64 also keeps whatever the user's names hold from being read as markup."""
    return base64.b64encode(deflate.gzip_compress(content, 6)).decode()
